import type { JSX } from "preact";
import { useContext } from "preact/hooks";

import type { Latest } from "../engine/use-answer";
import { PRESETS } from "../presets";
import { BLANK } from "../state";
import { MoreOptions } from "./more-options";
import { Notes } from "./notes";
import { NumberField } from "./number-field";
import { Page } from "./page";
import { PatternField } from "./pattern-field";
import { SyntaxField } from "./syntax-field";

export function JobForm({ reading }: { reading: Latest<"read"> }): JSX.Element {
  const { state, change } = useContext(Page);
  return (
    <section class="card job" aria-label="The pattern and its options">
      <PatternField field="pattern" label="Pattern" answer={reading} />
      <Notes notes={reading.value?.notes ?? []} />
      <div class="presets" role="group" aria-label="Presets">
        {PRESETS.map((preset) => (
          <button
            key={preset.name}
            aria-pressed={preset.state.pattern === state.pattern}
            onClick={() => change({ ...BLANK, tab: state.tab, code: state.code, ...preset.state })}
          >
            {preset.name}
          </button>
        ))}
      </div>
      <div class="options">
        <SyntaxField field="syntax" label="Syntax" />
        <NumberField field="minLength" label="Min length" placeholder="0" />
        <NumberField field="maxLength" label="Max length" placeholder="none" />
        <PatternField field="and" label="Must also match" answer={reading} />
        <PatternField field="not" label="Must not match" answer={reading} />
      </div>
      <MoreOptions />
    </section>
  );
}
