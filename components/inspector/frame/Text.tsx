import { Message } from "../../editor/Message";
import { useLineNames } from "../../playground/useLineNames";

/** The engine's notation, with each line a link. */
export function Text({ text }: { text: string }) {
  const { home, spell } = useLineNames();
  return <Message text={spell(text)} path={home} />;
}
