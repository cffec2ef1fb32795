import { useSyncExternalStore } from "react";
import { session, type State } from "../session/state";

export function useSession(): State {
  return useSyncExternalStore(session.subscribe, session.get);
}
