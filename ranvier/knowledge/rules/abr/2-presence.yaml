# Present needs a ground for belief and no doubt. Absent needs a quiet, flat trace. All else is inconclusive.
- id: abr.doubt.unit
  title: An impossible size points to a wrong unit
  source: {cite: ranvier, evidence: project}
  when:
    - level: {}
    - recording.calibrated
    - level.span > norm.abr.plausible.most_uv or level.span < norm.abr.plausible.least_uv
  then:
    doubt: {reason: unit}
    say: "The trace spans {level.span} µV, which no averaged ABR does; the unit is probably wrong."
  examples:
    - {given: {recording: {calibrated: true}, level: {span: 600}}, fires: true}
    - {but: {level.span: 0.6}, fires: false}
    - {but: {level.span: 0.0006}, fires: true}

- id: abr.finding.unit-error
  title: Report a likely unit error
  source: {cite: ranvier, evidence: project}
  when:
    - ear: {}
    - some doubt: {reason: unit}
  then:
    finding: likely_unit_error
    status: inconclusive
    say: "The amplitude is impossible for an averaged ABR, so those traces were not interpreted. Check the unit."
  examples:
    - {given: {ear: {}, doubt: {}}, fires: true}
    - {but: {doubt: null}, fires: false}

- id: abr.doubt.interference
  title: A steady tone replicates as well as a response does
  source: {cite: ranvier, evidence: project, note: The slow part of a true response can itself pass for a low tone.}
  when:
    - level: {}
    - level.tone_share >= (0.85 if level.tone_hz >= 170 else 0.96)
  then:
    doubt: {reason: interference}
    say: "One steady tone explains {100 * level.tone_share:.0f}% of the trace, which points to interference."
  examples:
    - {given: {level: {tone_share: 0.9, tone_hz: 300}}, fires: true}
    - {but: {level.tone_hz: 120}, fires: false}
    - {but: {level.tone_share: 0.8}, fires: false}

- id: abr.support.replicates
  title: The replicates agree and wave V stands clear of their noise
  source: {cite: bsa, evidence: second-hand, note: "The threefold rule is the BSA's; the other two tests are ours."}
  when:
    - level: {}
    - possible_v as v: {}
    - v.fall >= norm.abr.presence.times_gap * level.gap
    - count previous_v as before: {}
    - let: {doubted: "level.number != 0 and before == 0 and recording.protocol != 'monitoring'"}
    - v.variance_ratio >= norm.abr.presence.variance_ratio * norm.abr.caution.factor
      * (norm.abr.caution.below_silent_level if doubted else 1)
    - v.agreement >= 0.6
    - not known(level.fmp) or level.fmp >= norm.abr.presence.fmp_with_support
  then:
    support: {ground: replicates}
    say: "{level.replicates} replicates agree (r = {v.agreement}), and wave V is {v.fall / level.gap:.1f} times their gap."
  examples:
    - given:
        recording: {protocol: diagnostic}
        level: {number: 0, replicates: 2, gap: 0.03}
        v: {fall: 0.3, variance_ratio: 6, agreement: 0.8}
      fires: true
    - {but: {level.number: 1}, fires: false}
    - {but: {level.end_ms: 10}, fires: false}
    - {but: {v.fall: 0.08}, fires: false}
    - {but: {v.variance_ratio: 5}, fires: false}
    - {but: {v.agreement: 0.5}, fires: false}
    - {but: {level.fmp: 2.0}, fires: false}
    - {but: {level.fmp: 2.5}, fires: true}

- id: abr.support.fmp
  title: Fmp shows a response
  source: {cite: eclipse, evidence: primary}
  when:
    - level: {}
    - level.fmp >= norm.abr.presence.fmp
    - possible_v as v: {}
    - v.fall >= norm.abr.presence.times_gap * level.gap
    - v.agreement >= 0.5
  then:
    support: {ground: fmp}
    say: "Fmp is {level.fmp} against a criterion of {norm.abr.presence.fmp}, and the split buffers agree (r = {v.agreement})."
  examples:
    - {given: {level: {fmp: 3.2, gap: 0.03}, v: {fall: 0.3, agreement: 0.7}}, fires: true}
    - {but: {level.fmp: 3.0}, fires: false}
    - {but: {v.fall: 0.08}, fires: false}
    - {but: {v.agreement: 0.4}, fires: false}

- id: abr.support.continuing-replicates
  title: A weaker replicated response that continues a clear one
  source: {cite: ranvier, evidence: project, note: The narrow window and the known shape allow a lower ratio.}
  when:
    - level: {}
    - previous_v as before: {}
    - possible_v as v: {}
    - v.likeness >= 0.6
    - v.fall >= norm.abr.presence.times_gap * level.gap
    - v.variance_ratio >= norm.abr.presence.variance_ratio_continuing * norm.abr.caution.factor
  then:
    support: {ground: continuity}
    say: "It has the shape of wave V at {before.label} (r = {v.likeness}) and is {v.fall / level.gap:.1f} times the replicates' gap."
  examples:
    - {given: {level: {replicates: 8, gap: 0.02}, before: {}, v: {fall: 0.1, variance_ratio: 2.4, likeness: 0.7}}, fires: true}
    - {but: {v.likeness: 0.5}, fires: false}
    - {but: {v.fall: 0.05}, fires: false}
    - {but: {v.variance_ratio: 2.1}, fires: false}

- id: abr.support.continuing-single
  title: An unreplicated trace that repeats the response before it
  source: {cite: ranvier, evidence: project, note: The level or run before stands in for a replicate.}
  when:
    - level: {replicates: 1}
    - previous_v as before: {}
    - possible_v as v: {}
    - v.likeness >= 0.65
    - v.over_ripple >= 13 * norm.abr.caution.factor
      or (v.over_ripple >= 7 and v.fall >= 0.45 * before.fall and before.whole_likeness >= 0.6)
  then:
    support: {ground: continuity}
    say: "It has the shape of wave V at {before.label} (r = {v.likeness}) and is {v.over_ripple:.0f} times the background ripple."
  examples:
    - {given: {level: {}, before: {fall: 1, whole_likeness: 0.7}, v: {fall: 0.3, likeness: 0.8, over_ripple: 14}}, fires: true}
    - {but: {v.likeness: 0.6}, fires: false}
    - {but: {v.over_ripple: 12}, fires: false}
    - {but: {v.over_ripple: 12, v.fall: 0.5}, fires: true}
    - {but: {v.over_ripple: 12, v.fall: 0.5, before.whole_likeness: 0.5}, fires: false}
    - {but: {v.over_ripple: 6, v.fall: 0.5}, fires: false}

- id: abr.support.series
  title: The first of a series of unreplicated traces that repeat one another
  source: {cite: ranvier, evidence: project}
  when:
    - level: {replicates: 1}
    - no previous_v: {}
    - (level.like_next >= norm.abr.caution.pair_likeness and level.number == 0)
      or (level.like_next_two >= norm.abr.caution.series_likeness and level.number in [0, 1])
    - possible_v as v: {}
    - v.over_ripple >= 12
  then:
    support: {ground: series}
    say: "The next trace repeats this one (r = {level.like_next}), and wave V is {v.over_ripple:.0f} times the background ripple."
  examples:
    - {given: {level: {number: 0, like_next: 0.9}, v: {over_ripple: 13}}, fires: true}
    - {but: {level.like_next: 0.8, level.like_next_two: 0.6}, fires: false}
    - {but: {level.like_next: 0.8, level.like_next_two: 0.75}, fires: true}
    - {but: {v.over_ripple: 11}, fires: false}

- id: abr.support.single-trace
  title: A single trace whose wave V towers over its background
  source: {cite: ranvier, evidence: project, note: Never enough to pass a screening.}
  when:
    - level: {replicates: 1, number: 0}
    - possible_v as v: {}
    - v.over_ripple >= 24 * norm.abr.caution.factor
    - v.latency_ms <= 9.5
  then:
    support: {ground: single_trace}
    say: "Wave V is {v.over_ripple:.0f} times the background ripple, though the trace has no replicate."
  examples:
    - {given: {level: {}, v: {over_ripple: 25, latency_ms: 5.7}}, fires: true}
    - {but: {v.over_ripple: 23}, fires: false}
    - {but: {v.latency_ms: 9.6}, fires: false}

- id: abr.response.present
  title: Response present
  source: {cite: bsa, evidence: second-hand}
  when:
    - possible_v as v: {}
    - level: {}
    - some support: {}
    - no doubt: {}
    - not recording.calibrated or 'clinician' in support.ground or v.fall >= norm.abr.presence.least_uv
  then:
    response: {outcome: present, level: =level.number, label: =level.label, level_db: =level.level_db}
    say: "A response is present ({level.label}), on the evidence of {support.ground}."
  examples:
    - {given: {recording: {calibrated: true}, level: {}, v: {fall: 0.05}, support: {ground: replicates}}, fires: true}
    - {but: {v.fall: 0.03}, fires: false}
    - {but: {support: null}, fires: false}
    - {but: {doubt: {reason: interference}}, fires: false}

- id: abr.response.absent
  title: Response absent in quiet, flat replicates
  source: {cite: bsa, evidence: second-hand, note: "The 25 nV gap is the BSA's; the measure of flatness is ours."}
  when:
    - level: {}
    - recording.calibrated
    - known(norm.abr.wave_v_window.earliest_ms)
    - level.gap <= norm.abr.presence.absent_gap_uv
    - level.variance_ratio < norm.abr.presence.variance_ratio_continuing or level.late_span < norm.abr.presence.least_uv
    - no possible_v as v: {where: [v.likeness >= 0.6, v.fall >= norm.abr.presence.times_gap * level.gap]}
    - no response: {outcome: present}
    - no doubt: {}
  then:
    response: {outcome: absent, level: =level.number, label: =level.label, level_db: =level.level_db}
    say: "No response ({level.label}): nothing replicates, and the noise is only {1000 * level.gap:.0f} nV."
  examples:
    - given: {subject: {species: human}, recording: {calibrated: true}, level: {replicates: 2, gap: 0.02, variance_ratio: 1, late_span: 0.06}}
      fires: true
    - {but: {level.gap: 0.03}, fires: false}
    - {but: {level.variance_ratio: 4}, fires: false}
    - {but: {level.variance_ratio: 4, level.late_span: 0.03}, fires: true}
    - {but: {v: {likeness: 0.7, fall: 0.07}}, fires: false}
    - {but: {v: {likeness: 0.5, fall: 0.07}}, fires: true}
    - {but: {v: {likeness: 0.7, fall: 0.05}}, fires: true}

- id: abr.response.absent-in-series
  title: Response absent in a trace that is flat beside a clear one
  source: {cite: ranvier, evidence: project, note: "For traces whose noise cannot be stated in nV."}
  when:
    - level: {}
    - level.replicates == 1 or not recording.calibrated
    - previous_v as before: {}
    - level.late_span <= 0.2 * before.largest_fall
    - no possible_v as v: {where: [v.likeness >= 0.7, v.over_ripple >= 6]}
    - no response: {outcome: present}
    - no doubt: {}
  then:
    response: {outcome: absent, level: =level.number, label: =level.label, level_db: =level.level_db}
    say: >-
      No response ({level.label}): the trace spans only {100 * level.late_span / before.largest_fall:.0f}%
      of the largest wave V, and nothing in it has that shape.
  examples:
    - {given: {level: {replicates: 1, late_span: 0.15}, before: {largest_fall: 1}, v: {likeness: 0.6, over_ripple: 7}}, fires: true}
    - {but: {level.late_span: 0.25}, fires: false}
    - {but: {v.likeness: 0.8}, fires: false}
    - {but: {v.likeness: 0.8, v.over_ripple: 5}, fires: true}

- id: abr.response.inconclusive
  title: Neither present nor absent
  source: {cite: bsa, evidence: second-hand}
  when:
    - level: {}
    - no response: {outcome: [present, absent]}
    - count doubt: {}
  then:
    response: {outcome: inconclusive, level: =level.number, label: =level.label, level_db: =level.level_db}
    say: >-
      Inconclusive ({level.label}): {'a steady interference tone fills the trace' if 'interference' in doubt.reason
      else 'the amplitude is impossible, so the unit is probably wrong' if 'unit' in doubt.reason
      else 'the waveform is also there in silence' if 'silence' in doubt.reason
      else 'the waveform neither repeats a response nor is flat enough to exclude one' if subject.species == 'mouse'
      else 'no species is stated' if subject.species == 'unknown'
      else 'no rules cover this species' if not known(norm.abr.wave_v_window.earliest_ms)
      else 'the trace has no replicate and no clear wave V' if level.replicates == 1
      else 'no wave V replicates, and without a unit the noise cannot be judged' if not recording.calibrated
      else 'no wave V replicates, but the noise is too high to exclude one' if level.gap > norm.abr.presence.absent_gap_uv
      else 'something replicates, but too weakly to be called a response'}.
  examples:
    - {given: {level: {}}, fires: true}
    - {but: {response: {}}, fires: false}

- id: abr.trace.follows-level
  title: A replicate shares its level's call, unless it contradicts a response
  source: {cite: ranvier, evidence: project}
  when:
    - response: {}
    - trace: {}
    - let: {outcome: "'inconclusive' if response.outcome == 'present' and trace.likeness < 0.2 else response.outcome"}
  then:
    trace_response: {trace: =trace.number, outcome: =outcome}
    say: "Trace {trace.number + 1} is {outcome}; it correlates {trace.likeness} with its level's average."
  examples:
    - {given: {response: {outcome: present}, trace: {likeness: 0.3}}, fires: true, gives: {outcome: present}}
    - {but: {trace.likeness: 0.1}, fires: true, gives: {outcome: inconclusive}}
    - {but: {response: null}, fires: false}

- id: abr.microphonic
  title: A cochlear microphonic flips with the click and outlasts the artefact
  source: {cite: libro-orl, evidence: second-hand, note: The numbers are ours.}
  when:
    - polarity_difference as part: {}
    - level: {}
    - part.over_noise >= 3
    - either(part.left_when_clamped, 0) < 0.5
    - no doubt: {reason: unit}
  then:
    microphonic: {level: =level.number, level_db: =level.level_db, confirmed: =known(part.left_when_clamped)}
    say: "An early potential flips with the polarity of the click, at {part.over_noise:.1f} times the noise."
  examples:
    - {given: {level: {}, part: {over_noise: 4, left_when_clamped: 0.2}}, fires: true, gives: {confirmed: true}}
    - {but: {part.over_noise: 2.5}, fires: false}
    - {but: {part.left_when_clamped: 0.9}, fires: false}
