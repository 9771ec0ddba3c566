import type { JSX } from "preact";
import { useContext, useState } from "preact/hooks";

import { c } from "../code/c";
import { javaScript } from "../code/javascript";
import { python } from "../code/python";
import { shell } from "../code/shell";
import { taskOf } from "../code/task";
import { Export } from "./export";
import { Page } from "./page";
import { Tabs } from "./tabs";

// Each is known by the extension of its files.
const NAMES = { sh: "Shell", c: "C", py: "Python", mjs: "JavaScript" };
const WRITERS = { sh: shell, c, py: python, mjs: javaScript };

export function Code({ hasBytes }: { hasBytes: boolean }): JSX.Element {
  const [extension, setExtension] = useState<keyof typeof NAMES>("sh");
  const text = WRITERS[extension](taskOf(useContext(Page).state, hasBytes));
  return (
    <section class="card code">
      <h2>The same job in your code</h2>
      <Tabs label="Language" tabs={NAMES} selected={extension} onSelect={setExtension}>
        <pre>{text}</pre>
        <Export name="code" file={() => ({ extension, text: `${text}\n` })} />
      </Tabs>
    </section>
  );
}
