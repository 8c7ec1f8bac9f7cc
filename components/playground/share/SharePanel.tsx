import { Check, Copy } from "lucide-react";
import { useEffect, useEffectEvent, useId, useState } from "react";
import { MAX_SOURCE_BYTES } from "@/engine/limits";
import { Button } from "../../ui/Button";
import { usePlaygroundState } from "../context";
import styles from "./share.module.css";
import { siteUrl, useShareFragment } from "./shareLink";
import { iframeSnippet, markdownSnippet } from "./snippets";

/** Some chats and forums cut what is longer. */
const SAFE_LINK_LENGTH = 2000;

interface Form {
  id: string;
  label: string;
  use: string;
  value: string;
}

function Forms({ text }: { text: string }) {
  const prefix = useId();
  const fragment = useShareFragment();
  const url = location.origin + location.pathname + fragment;
  const forms: Form[] = [
    { id: `${prefix}link`, label: "Link", use: "with the step and the view", value: url },
    {
      id: `${prefix}iframe`,
      label: "Embed",
      use: "an iframe for a blog or a course",
      value: iframeSnippet(siteUrl("/embed/") + fragment),
    },
    { id: `${prefix}markdown`, label: "Markdown", use: "for a forum answer", value: markdownSnippet(text, url) },
  ];
  const [outcome, setOutcome] = useState<{ label: string; copied: boolean }>();

  async function copy({ id, label, value }: Form) {
    try {
      await navigator.clipboard.writeText(value);
      setOutcome({ label, copied: true });
    } catch {
      setOutcome({ label, copied: false });
      // A moment later, since the panel may only now be opening.
      requestAnimationFrame(() => document.getElementById(id)?.focus());
    }
  }

  const copyLink = useEffectEvent(() => copy(forms[0]));
  useEffect(() => void copyLink(), []);

  return (
    <>
      <p role="status" className={styles.outcome} data-copied={outcome?.copied}>
        {outcome?.copied && <Check size={16} />}
        {outcome &&
          (outcome.copied
            ? `${outcome.label} copied`
            : "The browser refused the clipboard. Copy the selected text yourself.")}
      </p>
      {forms.map((form) => (
        <div key={form.id} className={styles.form}>
          <label htmlFor={form.id}>
            <b>{form.label}</b> {form.use}
          </label>
          <textarea
            id={form.id}
            readOnly
            rows={form.label === "Markdown" ? 3 : 1}
            wrap="off"
            value={form.value}
            onFocus={(focus) => focus.currentTarget.select()}
          />
          <Button size="small" aria-label={`Copy ${form.label}`} onClick={() => copy(form)}>
            <Copy size={13} />
            Copy
          </Button>
        </div>
      ))}
      <p className={styles.remark}>
        {url.length > SAFE_LINK_LENGTH
          ? `The link has ${url.length.toLocaleString("en")} characters, and some chats cut such links. A file is safer.`
          : "Nothing is uploaded: the link is all that is needed."}
      </p>
    </>
  );
}

export function SharePanel() {
  const text = usePlaygroundState((state) => state.text);
  if (new TextEncoder().encode(text).length <= MAX_SOURCE_BYTES) return <Forms text={text} />;
  return (
    <p role="alert" className={styles.outcome} data-copied={false}>
      A link can hold at most {MAX_SOURCE_BYTES / 1024} KiB of source. Save this program as a file instead.
    </p>
  );
}
