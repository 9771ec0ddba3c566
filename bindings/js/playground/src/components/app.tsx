import type { JSX } from "preact";
import { useState } from "preact/hooks";

import { useAnswer } from "../engine/use-answer";
import type { Remedy } from "../remedies";
import { isLength, jobOf, TABS, useAddress } from "../state";
import { AutomatonPanel } from "./automaton-panel";
import { Code } from "./code";
import { ComparePanel } from "./compare-panel";
import { ConvertPanel } from "./convert-panel";
import { ExamplesPanel } from "./examples-panel";
import { JobForm } from "./job-form";
import { ListPanel } from "./list-panel";
import { Page } from "./page";
import { Refused } from "./refused";
import { SamplePanel } from "./sample-panel";
import { Summary } from "./summary";
import { Tabs } from "./tabs";
import { TryPanel } from "./try-panel";
import { type Applied, Undo } from "./undo";

const BAD_LENGTH = {
  message: "a length must be a whole number of up to nine digits, such as 12",
  cause: "input",
} as const;

export function App(): JSX.Element {
  const [state, change] = useAddress();
  const [applied, setApplied] = useState<Applied>();
  const apply = (remedy: Remedy) => {
    setApplied({ remedy, before: state });
    change(remedy.changes);
  };
  const job = jobOf(state);
  const reading = useAnswer("read", job);
  const refusal = [job.minLength, job.maxLength].every(isLength) ? reading.refusal : BAD_LENGTH;
  const count = useAnswer("count", job);
  const total = !count.isStale && count.value?.kind === "exact" ? count.value.count : undefined;
  const panels = {
    list: <ListPanel total={total} />,
    sample: <SamplePanel />,
    examples: <ExamplesPanel />,
    complete: <TryPanel />,
    compare: <ComparePanel />,
    convert: <ConvertPanel />,
    automaton: <AutomatonPanel />,
  };
  return (
    <Page.Provider value={{ state, job, change, apply }}>
      <header>
        <h1>
          <img src="icon.svg" alt="" width="28" height="28" /> shortlex
        </h1>
        <p>Count, list, sample and test every string that a pattern matches.</p>
      </header>
      <main>
        <JobForm reading={reading} />
        {refusal ? (
          <Refused refusal={refusal} />
        ) : (
          <>
            <Summary count={count} />
            <section class="card results" aria-label="Results">
              <Tabs
                label="What to see"
                tabs={TABS}
                selected={state.tab}
                onSelect={(tab) => change({ tab })}
              >
                {panels[state.tab]}
              </Tabs>
            </section>
            <Code hasBytes={reading.value?.hasBytes ?? false} />
          </>
        )}
        {applied && <Undo applied={applied} onClose={() => setApplied(undefined)} />}
      </main>
      <footer>It all runs in this page, and nothing is sent. To share it, copy the address.</footer>
    </Page.Provider>
  );
}
