import type { JSX } from "preact";
import { useContext } from "preact/hooks";

import { c } from "../code/c";
import { javaScript } from "../code/javascript";
import { python } from "../code/python";
import { shell } from "../code/shell";
import { taskOf } from "../code/task";
import { CODE_LANGUAGES } from "../state";
import { Export } from "./export";
import { Page } from "./page";
import { Tabs } from "./tabs";

const WRITERS = { sh: shell, c, py: python, mjs: javaScript };

export function Code({ hasBytes }: { hasBytes: boolean }): JSX.Element {
  const { state, change } = useContext(Page);
  const extension = state.code;
  const text = WRITERS[extension](taskOf(state, hasBytes));
  return (
    <section class="card code">
      <h2>The same job in your code</h2>
      <Tabs
        label="Language"
        tabs={CODE_LANGUAGES}
        selected={extension}
        onSelect={(code) => change({ code })}
      >
        <pre>{text}</pre>
        <Export name="code" file={() => ({ extension, text: `${text}\n` })} />
      </Tabs>
    </section>
  );
}
