# Threshold and newborn screening. An inconclusive level never sets a threshold and never passes.
- id: abr.threshold.found
  title: The threshold is the quietest response with no absent level above it
  source: {cite: bsa, evidence: unverified}
  when:
    - ear: {}
    - recording.protocol == 'diagnostic'
    - response as heard: {outcome: present}
    - no response as above: {outcome: absent, where: above.level_db > heard.level_db}
    - count response as below: {outcome: absent}
    - let: {relation: "'=' if either(heard.level_db - max(below.level_db) <= norm.abr.threshold.bracket_db, false) else '<='"}
  choose: {lowest: heard.level_db}
  then:
    threshold: {relation: =relation, level_db: =heard.level_db, absent_db: =max(below.level_db)}
    say: "The quietest level with a response is {heard.level_db} dB."
  examples:
    - given: {recording: &diagnostic {protocol: diagnostic}, ear: {}, heard: [{level_db: 40}, {level_db: 60}], below: {level_db: 30}}
      fires: true
      gives: {relation: "=", level_db: 40}
    - {but: {below.level_db: 20}, fires: true, gives: {relation: "<=", absent_db: 20}}
    - {but: {below.level_db: 50}, fires: true, gives: {level_db: 60}}
    - {but: {below: {}, heard: {level_db: 40}}, fires: true, gives: {relation: "<="}}
    - {but: {below.level_db: 70}, fires: false}

- id: abr.threshold.above-all
  title: No response at the loudest level that could be judged
  source: {cite: bsa, evidence: unverified}
  when:
    - ear: {}
    - recording.protocol == 'diagnostic'
    - response as silent: {outcome: absent}
    - no response: {outcome: present}
  choose: {highest: silent.level_db}
  then:
    threshold: {relation: ">", level_db: =silent.level_db, absent_db: =silent.level_db}
    say: "There is no response at {silent.level_db} dB."
  examples:
    - {given: {recording: *diagnostic, ear: {}, silent: {level_db: 90}}, fires: true}
    - {but: {response: {level_db: 95}}, fires: false}

- id: abr.hearing.normal
  title: A response at a normal level
  source: {cite: bsa, evidence: unverified}
  when:
    - threshold: {relation: ["=", "<="]}
    - threshold.level_db <= norm.abr.threshold.normal_db
  then:
    hearing: {verdict: normal}
    say: "A response at {threshold.level_db} dB nHL meets the limit of {norm.abr.threshold.normal_db} dB."
  examples:
    - {given: {subject: &human {species: human}, recording: &click {level_scale: nHL, stimulus_hz: 0}, threshold: {level_db: 30}}, fires: true}
    - {but: {threshold.level_db: 35}, fires: false}
    - {but: {recording.level_scale: SPL}, fires: false}

- id: abr.hearing.raised
  title: No response at a level where there should be one
  source: {cite: bsa, evidence: unverified}
  when:
    - threshold: {}
    - threshold.absent_db >= norm.abr.threshold.normal_db
  then:
    hearing: {verdict: raised}
    say: "There is no response at {threshold.absent_db} dB nHL; one is expected by {norm.abr.threshold.normal_db} dB."
  examples:
    - {given: {subject: *human, recording: *click, threshold: {absent_db: 30}}, fires: true}
    - {but: {threshold.absent_db: 25}, fires: false}

- id: abr.finding.threshold
  title: Report the threshold
  source: {cite: bsa, evidence: unverified}
  when:
    - threshold: {}
    - count hearing: {}
  then:
    finding: "='raised_threshold' if 'raised' in hearing.verdict else 'threshold'"
    status: "='abnormal' if 'raised' in hearing.verdict else 'normal' if 'normal' in hearing.verdict else 'note'"
    about: =recording.stimulus
    say: >-
      The {recording.stimulus} threshold is {'above ' if threshold.relation == '>' else 'at most ' if threshold.relation == '<='
      else ''}{threshold.level_db} dB
      {'(scale not stated)' if recording.level_scale == 'unknown' else recording.level_scale}{', which is raised' if 'raised' in hearing.verdict
      else ', which is normal' if 'normal' in hearing.verdict else '; no limit applies to it'
      if not known(norm.abr.threshold.normal_db) else '; quieter levels must be tested to tell whether it is normal'}.
  examples:
    - {given: {threshold: {}, hearing: {verdict: raised}}, fires: true, gives: {code: raised_threshold, status: abnormal}}
    - {but: {hearing: null}, fires: true, gives: {code: threshold, status: note}}
    - {but: {threshold: null}, fires: false}

- id: abr.finding.nothing-decided
  title: No level could be judged
  source: {cite: bsa, evidence: second-hand}
  when:
    - ear: {}
    - recording.protocol == 'diagnostic'
    - no response: {outcome: [present, absent]}
    - some response as unsure: {outcome: inconclusive}
    - no doubt: {reason: [unit, silence]}
    - subject.species in ['human', 'mouse']
  then:
    finding: response_inconclusive
    status: inconclusive
    about: =recording.stimulus
    say: >-
      No response could be shown ({unsure.label}), but the traces are not good enough to call it absent.
      Hearing is not confirmed; record more sweeps, with replicates.
  examples:
    - {given: {subject: *human, recording: *diagnostic, ear: {}, unsure: {}}, fires: true}
    - {but: {response: {}}, fires: false}

- id: abr.finding.inconsistent-levels
  title: A response below a level without one
  source: {cite: ranvier, evidence: project}
  when:
    - ear: {}
    - recording.protocol != 'monitoring'
    - response as silent: {outcome: absent}
    - some response as heard: {outcome: present, where: heard.level_db < silent.level_db}
  then:
    finding: inconsistent_levels
    status: inconclusive
    say: "There is a response at {heard.label} but none at {silent.label}. Check the level labels and the earphone."
  examples:
    - {given: {recording: *diagnostic, ear: {}, silent: {level_db: 60}, heard: {level_db: 40}}, fires: true}
    - {but: {heard.level_db: 70}, fires: false}

- id: abr.screening.sure-response
  title: A screening trusts only a strongly replicated wave V at a plausible latency
  source: {cite: ranvier, evidence: project, note: Stricter than diagnosis because a false pass is never looked at again.}
  when:
    - response: {outcome: present}
    - recording.protocol == 'screening'
    - level: {}
    - possible_v as v: {}
    - v.variance_ratio >= norm.abr.screening.variance_ratio * norm.abr.caution.factor or level.fmp >= norm.abr.screening.fmp
    - norm.abr.screening.earliest_ms <= v.latency_ms <= norm.abr.screening.latest_ms
  then:
    screenable: {level_db: =level.level_db, latency_ms: =v.latency_ms}
    say: "Wave V at {v.latency_ms} ms is sure enough for a screening ({level.label})."
  examples:
    - {given: {recording: {protocol: screening}, response: {}, level: {replicates: 2}, v: {variance_ratio: 11, latency_ms: 8}}, fires: true}
    - {but: {v.variance_ratio: 7}, fires: false}
    - {but: {v.variance_ratio: 7, level.fmp: 4.2}, fires: true}
    - {but: {v.variance_ratio: 7, level.fmp: 3.8}, fires: false}
    - {but: {v.latency_ms: 5.9}, fires: false}
    - {but: {v.latency_ms: 11.1}, fires: false}

- id: abr.screening.pass
  title: Pass
  source: {cite: screening-level, evidence: primary}
  when:
    - ear: {}
    - screenable as sure: {}
    - sure.level_db <= norm.abr.screening.level_db
    - no response as silent: {outcome: absent, where: silent.level_db >= sure.level_db}
  choose: {lowest: sure.level_db}
  then:
    screening: {outcome: pass, side: =ear.side}
    say: "A clear wave V at {sure.latency_ms} ms answers clicks of {sure.level_db} dB nHL."
  examples:
    - {given: {subject: *human, recording: *click, ear: {}, sure: {level_db: 35}, silent: {level_db: 20}}, fires: true}
    - {but: {sure.level_db: 40}, fires: false}
    - {but: {silent.level_db: 60}, fires: false}
    - {but: {recording.level_scale: unknown}, fires: false}

- id: abr.screening.refer
  title: Refer
  source: {cite: screening-level, evidence: primary}
  when:
    - ear: {}
    - recording.protocol == 'screening'
    - some response as silent: {outcome: absent, where: silent.level_db >= norm.abr.screening.level_db - 5}
    - no screening: {outcome: pass}
  then:
    screening: {outcome: refer, side: =ear.side}
    say: "There is no response at {silent.label} in a quiet recording."
  examples:
    - {given: {subject: *human, recording: {<<: *click, protocol: screening}, ear: {}, silent: {level_db: 35}}, fires: true}
    - {but: {silent.level_db: 25}, fires: false}

- id: abr.screening.incomplete
  title: Incomplete
  source: {cite: ranvier, evidence: project}
  when:
    - ear: {}
    - recording.protocol == 'screening'
    - no screening: {outcome: [pass, refer]}
  then:
    screening: {outcome: incomplete, side: =ear.side}
    say: "The ear neither passes nor clearly lacks a response."
  examples:
    - {given: {recording: {protocol: screening}, ear: {}}, fires: true}
    - {but: {screening: {}}, fires: false}

- id: abr.finding.screening
  title: Report the screening
  source: {cite: libro-orl, evidence: second-hand}
  when:
    - screening: {}
    - let: {passed: screening.outcome == 'pass', referred: screening.outcome == 'refer'}
  then:
    finding: "='screening_pass' if passed else 'screening_refer' if referred else 'screening_incomplete'"
    status: "='normal' if passed else 'abnormal' if referred else 'inconclusive'"
    say: >-
      {'Pass. This does not exclude a mild or later hearing loss.' if passed
      else 'Refer: no response at the screening level. This calls for a diagnostic test and is not itself a diagnosis.' if referred
      else 'Incomplete: the screening criteria are for humans.' if subject.species != 'human'
      else 'Incomplete: a screening needs clicks at a level stated in dB nHL.' if not known(norm.abr.screening.level_db)
      else 'Incomplete: no sure response at the screening level, nor a recording quiet enough to exclude one. Repeat the test.'}
  examples:
    - {given: {screening: {outcome: refer}}, fires: true, gives: {code: screening_refer, status: abnormal}}
    - {but: {screening.outcome: pass}, fires: true, gives: {code: screening_pass}}
    - {but: {screening: null}, fires: false}

- id: abr.finding.other-ear-unscreened
  title: A screening needs both ears
  source: {cite: ranvier, evidence: project}
  when:
    - finding as done: {code: [screening_pass, screening_refer, screening_incomplete], side: [left, right]}
    - no screening as other: {side: [left, right], where: other.side != done.side}
  then:
    finding: ear_not_screened
    status: inconclusive
    side: "='left' if done.side == 'right' else 'right'"
    say: "This ear is not in the study, so its screening is incomplete."
  examples:
    - {given: {done: {side: right}}, fires: true, gives: {side: left}}
    - {but: {other: {side: left}}, fires: false}
