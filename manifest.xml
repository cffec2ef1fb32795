<?xml version="1.0" encoding="UTF-8"?>
<!-- Excel enforces the order of these elements. Raise Version with every change. -->
<OfficeApp
  xmlns="http://schemas.microsoft.com/office/appforoffice/1.1"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xmlns:bt="http://schemas.microsoft.com/office/officeappbasictypes/1.0"
  xsi:type="TaskPaneApp">
  <Id>c16e9aff-dd60-4ac1-b2c6-354aed225f1c</Id>
  <Version>1.3.0.0</Version>
  <ProviderName>ChiefSolver</ProviderName>
  <DefaultLocale>en-US</DefaultLocale>
  <DisplayName DefaultValue="ChiefSolver"/>
  <Description DefaultValue="Makes block, shift and call schedules for medical residents from the tables in your workbook."/>
  <IconUrl DefaultValue="https://localhost:3000/icons/logo-32.png"/>
  <HighResolutionIconUrl DefaultValue="https://localhost:3000/icons/logo-64.png"/>
  <SupportUrl DefaultValue="https://localhost:3000/help.html"/>
  <Hosts>
    <Host Name="Workbook"/>
  </Hosts>
  <Requirements>
    <Sets DefaultMinVersion="1.1">
      <Set Name="SharedRuntime" MinVersion="1.1"/>
      <Set Name="ExcelApi" MinVersion="1.12"/>
    </Sets>
  </Requirements>
  <DefaultSettings>
    <SourceLocation DefaultValue="https://localhost:3000/taskpane.html"/>
  </DefaultSettings>
  <Permissions>ReadWriteDocument</Permissions>
  <VersionOverrides xmlns="http://schemas.microsoft.com/office/taskpaneappversionoverrides" xsi:type="VersionOverridesV1_0">
    <Hosts>
      <Host xsi:type="Workbook">
        <!-- The ribbon, the pane and the formulas share one runtime only if all four name the same resid, Page.Url. -->
        <Runtimes>
          <Runtime resid="Page.Url" lifetime="long"/>
        </Runtimes>
        <AllFormFactors>
          <ExtensionPoint xsi:type="CustomFunctions">
            <Script>
              <SourceLocation resid="Script.Url"/>
            </Script>
            <Page>
              <SourceLocation resid="Page.Url"/>
            </Page>
            <Metadata>
              <SourceLocation resid="Metadata.Url"/>
            </Metadata>
            <Namespace resid="Namespace"/>
          </ExtensionPoint>
        </AllFormFactors>
        <DesktopFormFactor>
          <FunctionFile resid="Page.Url"/>
          <ExtensionPoint xsi:type="PrimaryCommandSurface">
            <OfficeTab id="TabHome">
              <Group id="ChiefSolver.Group">
                <Label resid="Group.Label"/>
                <Icon>
                  <bt:Image size="16" resid="Logo.16"/>
                  <bt:Image size="32" resid="Logo.32"/>
                  <bt:Image size="80" resid="Logo.80"/>
                </Icon>
                <Control xsi:type="Button" id="ChiefSolver.Pane">
                  <Label resid="Pane.Label"/>
                  <Supertip>
                    <Title resid="Pane.Label"/>
                    <Description resid="Pane.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Logo.16"/>
                    <bt:Image size="32" resid="Logo.32"/>
                    <bt:Image size="80" resid="Logo.80"/>
                  </Icon>
                  <Action xsi:type="ShowTaskpane">
                    <SourceLocation resid="Page.Url"/>
                  </Action>
                </Control>
                <Control xsi:type="Button" id="ChiefSolver.Solve">
                  <Label resid="Solve.Label"/>
                  <Supertip>
                    <Title resid="Solve.Label"/>
                    <Description resid="Solve.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Solve.16"/>
                    <bt:Image size="32" resid="Solve.32"/>
                    <bt:Image size="80" resid="Solve.80"/>
                  </Icon>
                  <Action xsi:type="ExecuteFunction">
                    <FunctionName>solve</FunctionName>
                  </Action>
                </Control>
                <Control xsi:type="Button" id="ChiefSolver.Check">
                  <Label resid="Check.Label"/>
                  <Supertip>
                    <Title resid="Check.Label"/>
                    <Description resid="Check.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Check.16"/>
                    <bt:Image size="32" resid="Check.32"/>
                    <bt:Image size="80" resid="Check.80"/>
                  </Icon>
                  <Action xsi:type="ExecuteFunction">
                    <FunctionName>check</FunctionName>
                  </Action>
                </Control>
                <Control xsi:type="Button" id="ChiefSolver.Conflicts">
                  <Label resid="Conflicts.Label"/>
                  <Supertip>
                    <Title resid="Conflicts.Label"/>
                    <Description resid="Conflicts.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Conflicts.16"/>
                    <bt:Image size="32" resid="Conflicts.32"/>
                    <bt:Image size="80" resid="Conflicts.80"/>
                  </Icon>
                  <Action xsi:type="ExecuteFunction">
                    <FunctionName>conflicts</FunctionName>
                  </Action>
                </Control>
              </Group>
            </OfficeTab>
          </ExtensionPoint>
        </DesktopFormFactor>
      </Host>
    </Hosts>
    <Resources>
      <bt:Images>
        <bt:Image id="Logo.16" DefaultValue="https://localhost:3000/icons/logo-16.png"/>
        <bt:Image id="Logo.32" DefaultValue="https://localhost:3000/icons/logo-32.png"/>
        <bt:Image id="Logo.80" DefaultValue="https://localhost:3000/icons/logo-80.png"/>
        <bt:Image id="Solve.16" DefaultValue="https://localhost:3000/icons/solve-16.png"/>
        <bt:Image id="Solve.32" DefaultValue="https://localhost:3000/icons/solve-32.png"/>
        <bt:Image id="Solve.80" DefaultValue="https://localhost:3000/icons/solve-80.png"/>
        <bt:Image id="Check.16" DefaultValue="https://localhost:3000/icons/check-16.png"/>
        <bt:Image id="Check.32" DefaultValue="https://localhost:3000/icons/check-32.png"/>
        <bt:Image id="Check.80" DefaultValue="https://localhost:3000/icons/check-80.png"/>
        <bt:Image id="Conflicts.16" DefaultValue="https://localhost:3000/icons/conflicts-16.png"/>
        <bt:Image id="Conflicts.32" DefaultValue="https://localhost:3000/icons/conflicts-32.png"/>
        <bt:Image id="Conflicts.80" DefaultValue="https://localhost:3000/icons/conflicts-80.png"/>
      </bt:Images>
      <bt:Urls>
        <bt:Url id="Page.Url" DefaultValue="https://localhost:3000/taskpane.html"/>
        <bt:Url id="Script.Url" DefaultValue="https://localhost:3000/addin.js"/>
        <bt:Url id="Metadata.Url" DefaultValue="https://localhost:3000/functions.json"/>
      </bt:Urls>
      <bt:ShortStrings>
        <bt:String id="Namespace" DefaultValue="CHIEF"/>
        <bt:String id="Group.Label" DefaultValue="ChiefSolver"/>
        <bt:String id="Solve.Label" DefaultValue="Solve"/>
        <bt:String id="Check.Label" DefaultValue="Check"/>
        <bt:String id="Conflicts.Label" DefaultValue="Conflicts"/>
        <bt:String id="Pane.Label" DefaultValue="Open pane"/>
      </bt:ShortStrings>
      <bt:LongStrings>
        <bt:String id="Solve.Tip" DefaultValue="Make a schedule from this workbook's tables and write it to its own sheets. Your tables are not changed."/>
        <bt:String id="Check.Tip" DefaultValue="Check the Schedule sheet as it stands, hand edits included. Cells that break a rule turn red, and the other result sheets follow."/>
        <bt:String id="Conflicts.Tip" DefaultValue="See which requests cannot all be granted, and every way to settle them, on two sheets. Your tables are not changed."/>
        <bt:String id="Pane.Tip" DefaultValue="Start here. Set up a schedule, see what needs fixing, change it, and share it."/>
      </bt:LongStrings>
    </Resources>
  </VersionOverrides>
</OfficeApp>
