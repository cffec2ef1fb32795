import { makeStyles, Tab, TabList, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Sheet } from "../../../src/sheet/sheet";
import { desk } from "../../standalone/state";
import { SheetView } from "./sheet-view";

const useStyles = makeStyles({
  tabs: { flexWrap: "wrap", marginBottom: tokens.spacingVerticalS },
  panel: { overflow: "auto", maxHeight: "calc(100vh - 90px)", border: `1px solid ${tokens.colorNeutralStroke2}` },
});

export function Results({ sheets, tab }: { sheets: readonly Sheet[]; tab?: string }): ReactElement {
  const styles = useStyles();
  const sheet = sheets.find(({ name }) => name === tab) ?? sheets[0];
  return (
    <>
      <TabList
        aria-label="Sheets"
        className={styles.tabs}
        selectedValue={sheet.name}
        onTabSelect={(_, { value }) => desk.set({ tab: String(value) })}
      >
        {sheets.map(({ name }) => (
          <Tab key={name} value={name}>
            {name}
          </Tab>
        ))}
      </TabList>
      <div key={sheet.name} role="tabpanel" aria-label={sheet.name} tabIndex={0} className={styles.panel}>
        <SheetView sheet={sheet} />
      </div>
    </>
  );
}
