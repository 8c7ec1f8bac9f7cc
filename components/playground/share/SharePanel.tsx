import { Check, Copy, Save } from "lucide-react";
import { useEffect, useEffectEvent, useId, useState } from "react";
import { bytesOf, type Project } from "@/engine/files";
import { spellSize } from "@/engine/project/limits";
import { quoted } from "@/engine/project/paths";
import { Message } from "../../editor/Message";
import { saveZip } from "../../editor/saving";
import { Button } from "../../ui/Button";
import { usePlaygroundContext, usePlaygroundState } from "../context";
import styles from "./share.module.css";
import { siteUrl, useShareFragment } from "./shareLink";
import { iframeSnippet, markdownSnippet } from "./snippets";

/** Some chats and forums cut what is longer. */
const SAFE_LINK_LENGTH = 2000;
/** Forums refuse a post that is longer. */
const MAX_LINK_LENGTH = 60_000;

interface Form {
  id: string;
  label: string;
  use: string;
  value: string;
}

function SaveZip() {
  const playground = usePlaygroundContext();
  return (
    <Button size="small" className={styles.zip} onClick={() => saveZip(playground)}>
      <Save size={13} />
      Save the zip
    </Button>
  );
}

function Forms({ project, fragment }: { project: Project; fragment: string }) {
  const prefix = useId();
  const url = location.origin + location.pathname + fragment;
  const forms: Form[] = [
    { id: `${prefix}link`, label: "Link", use: "with the step and the view", value: url },
    {
      id: `${prefix}iframe`,
      label: "Embed",
      use: "an iframe for a blog or a course",
      value: iframeSnippet(siteUrl("/embed/") + fragment),
    },
    { id: `${prefix}markdown`, label: "Markdown", use: "for a forum answer", value: markdownSnippet(project, url) },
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
          ? `The link has ${url.length.toLocaleString("en")} characters, and some chats cut such links. A zip is safer.`
          : "Nothing is uploaded: the link is all that is needed."}
      </p>
      {url.length > SAFE_LINK_LENGTH && <SaveZip />}
    </>
  );
}

function TooLong({ project }: { project: Project }) {
  const largest = project.files.reduce((a, b) => (b.content.length > a.content.length ? b : a));
  const size = spellSize(bytesOf(largest).length);
  return (
    <>
      <p role="alert" className={styles.outcome} data-copied={false}>
        A link to this project would be too long to paste.
      </p>
      <p className={styles.remark}>
        <Message text={`Its largest file is ${quoted(largest.path)}, with ${size}.`} /> Send the zip instead: it opens
        when it is dropped on the playground.
      </p>
      <SaveZip />
    </>
  );
}

export function SharePanel() {
  const project = usePlaygroundState((state) => state.project);
  const fragment = useShareFragment();
  if (!fragment || fragment.length > MAX_LINK_LENGTH) return <TooLong project={project} />;
  return <Forms project={project} fragment={fragment} />;
}
