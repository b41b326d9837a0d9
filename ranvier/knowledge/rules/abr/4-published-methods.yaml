# The two papers' labelling, chosen with `method: choi` or `method: jung`. Presence is still for 2-presence.yaml.
- id: abr.choi.noise
  title: A peak within twice the residual noise
  source: &choi {cite: choi, evidence: paper}
  when:
    - level: {}
    - recording.method == 'choi'
    - candidate as peak: {}
    - peak.filter_size <= norm.abr.choi.times_noise * level.fast_noise
  then:
    rejection: {candidate: =peak.id, reason: noise}
    say: "The peak at {peak.latency_ms} ms is within {norm.abr.choi.times_noise} times the residual noise."
  examples:
    - {given: {recording: &by_choi {method: choi}, level: {fast_noise: 0.01}, peak: {filter_size: 0.02}}, fires: true}
    - {but: {peak.filter_size: 0.03}, fires: false}

- id: abr.choi.too-early
  title: A 200 Hz peak too early for the level
  source: *choi
  when:
    - level: {}
    - recording.method == 'choi'
    - candidate as peak: {origin: filter_200}
    - peak.filter_ms < (norm.abr.choi.expected_ms if known(level.level_db) else norm.abr.choi(level_db=90).expected_ms)
      - norm.abr.choi.early_by_ms
  then:
    rejection: {candidate: =peak.id, reason: too_early}
    say: "The 200 Hz peak at {peak.filter_ms} ms is too early to be wave V at this level."
  examples:
    - {given: {recording: *by_choi, level: {level_db: 50}, peak: {filter_ms: 5.2}}, fires: true}
    - {but: {peak.filter_ms: 5.3}, fires: false}

- id: abr.choi.main-peak
  title: Wave V is the main 200 Hz peak; a late one lowers the assumed level
  source: *choi
  when:
    - level: {}
    - recording.method == 'choi'
    - subject.species == 'human'
    - candidate as peak: {origin: filter_200}
    - no rejection: &passed {candidate: =peak.id, reason: [artefact, noise, too_early]}
    - let: {late_ms: "max(0, peak.filter_ms - norm.abr.choi.expected_ms)"}
  choose: {highest: peak.filter_size}
  then:
    estimate:
      name: V
      filter_hz: 200
      <<: &here {candidate: =peak.id, at_ms: =peak.filter_ms}
      adjusted_db: "=either(level.level_db - late_ms / norm.abr.choi.ms_per_db, norm.abr.choi.fine_from_db)"
    say: "The main 200 Hz peak is at {peak.filter_ms} ms."
  examples:
    - given: {recording: *by_choi, subject: {species: human}, level: {level_db: 60}, peak: {filter_ms: 6.3, filter_size: 1}}
      fires: true
      gives: {adjusted_db: 50}
    - {but: {rejection: {}}, fires: false}

- id: abr.choi.confirm-v
  title: The 500 Hz output confirms wave V
  source: *choi
  when:
    - estimate as rough: {name: V, filter_hz: 200}
    - recording.method == 'choi'
    - rough.adjusted_db >= norm.abr.choi.middle_from_db
    - candidate as peak: {origin: filter_500}
    - abs(peak.filter_ms - rough.at_ms) <= norm.abr.choi.same_wave_ms
    - no rejection: *passed
  choose: {highest: peak.filter_size}
  then:
    estimate: {name: V, filter_hz: 500, <<: *here, adjusted_db: =rough.adjusted_db}
    say: "The 500 Hz output places wave V at {peak.filter_ms} ms."
  examples:
    - {given: {recording: *by_choi, rough: {at_ms: 6, adjusted_db: 20}, peak: {filter_ms: 5.8, filter_size: 1}}, fires: true}
    - {but: {rough.adjusted_db: 19}, fires: false}
    - {but: {peak.filter_ms: 5.1}, fires: false}

- id: abr.choi.wave-iii
  title: The 500 Hz output gives wave III from wave V
  source: *choi
  when:
    - estimate as anchor: {name: V, filter_hz: 500}
    - recording.method == 'choi'
    - candidate as peak: {origin: filter_500}
    - norm.abr.choi.shortest_ms <= anchor.at_ms - peak.filter_ms <= norm.abr.choi.longest_ms
    - no rejection: *passed
  choose: {highest: peak.filter_size}
  then:
    estimate: {name: III, filter_hz: 500, <<: *here, adjusted_db: =anchor.adjusted_db}
    say: "The 500 Hz output places wave III at {peak.filter_ms} ms."
  examples:
    - {given: {recording: *by_choi, anchor: {at_ms: 6}, peak: {filter_ms: 4, filter_size: 1}}, fires: true}
    - {but: {peak.filter_ms: 5.3}, fires: false}
    - {but: {peak.filter_ms: 2.9}, fires: false}

- id: abr.choi.wave-i
  title: The 500 Hz output gives wave I from wave III
  source: *choi
  when:
    - estimate as anchor: {name: III, filter_hz: 500}
    - recording.method == 'choi'
    - candidate as peak: {origin: filter_500}
    - norm.abr.choi.shortest_ms <= anchor.at_ms - peak.filter_ms <= norm.abr.choi.longest_ms
    - no rejection: *passed
  choose: {highest: peak.filter_size}
  then:
    estimate: {name: I, filter_hz: 500, <<: *here, adjusted_db: =anchor.adjusted_db}
    say: "The 500 Hz output places wave I at {peak.filter_ms} ms."
  examples:
    - {given: {recording: *by_choi, anchor: {at_ms: 6}, peak: {filter_ms: 4, filter_size: 1}}, fires: true}
    - {but: {peak.filter_ms: 5.3}, fires: false}
    - {but: {peak.filter_ms: 2.9}, fires: false}

- id: abr.choi.wave-vi
  title: The 500 Hz output gives wave VI from wave V
  source: *choi
  when:
    - estimate as anchor: {name: V, filter_hz: 500}
    - recording.method == 'choi'
    - candidate as peak: {origin: filter_500}
    - norm.abr.choi.shortest_ms <= peak.filter_ms - anchor.at_ms <= norm.abr.choi.longest_ms
    - no rejection: *passed
  choose: {highest: peak.filter_size}
  then:
    estimate: {name: VI, filter_hz: 500, <<: *here, adjusted_db: =anchor.adjusted_db}
    say: "The 500 Hz output places wave VI at {peak.filter_ms} ms."
  examples:
    - {given: {recording: *by_choi, anchor: {at_ms: 6}, peak: {filter_ms: 7.5, filter_size: 1}}, fires: true}
    - {but: {peak.filter_ms: 6.7}, fires: false}
    - {but: {peak.filter_ms: 9.1}, fires: false}

- id: abr.choi.refine
  title: The 900 Hz output refines each wave
  source: *choi
  when:
    - estimate as rough: {name: [I, III, V, VI], filter_hz: 500}
    - recording.method == 'choi'
    - rough.adjusted_db >= norm.abr.choi.fine_from_db
    - candidate as peak: {origin: filter_900}
    - abs(peak.filter_ms - rough.at_ms) <= norm.abr.choi.same_wave_ms / 2
    - no rejection: *passed
  choose: {lowest: abs(peak.filter_ms - rough.at_ms), per: [rough.name]}
  then:
    estimate: {name: =rough.name, filter_hz: 900, <<: *here, adjusted_db: =rough.adjusted_db}
    say: "The 900 Hz output places wave {rough.name} at {peak.filter_ms} ms."
  examples:
    - {given: {recording: *by_choi, rough: {at_ms: 1.6, adjusted_db: 40}, peak: {filter_ms: 1.4}}, fires: true}
    - {but: {rough.adjusted_db: 39}, fires: false}
    - {but: {peak.filter_ms: 2.1}, fires: false}

- id: abr.choi.wave-ii
  title: The 900 Hz output gives wave II between waves I and III
  source: *choi
  when:
    - estimate as i: {name: I, filter_hz: 900}
    - recording.method == 'choi'
    - estimate as iii: {name: III, filter_hz: 900}
    - candidate as peak: {origin: filter_900}
    - i.at_ms < peak.filter_ms < iii.at_ms
    - no rejection: *passed
  choose: {highest: peak.filter_size}
  then:
    estimate: {name: II, filter_hz: 900, <<: *here}
    say: "The 900 Hz output places wave II at {peak.filter_ms} ms."
  examples:
    - {given: {recording: *by_choi, i: {at_ms: 1.6}, iii: {at_ms: 3.8}, peak: {filter_ms: 2.6, filter_size: 1}}, fires: true}
    - {but: {peak.filter_ms: 1.6}, fires: false}
    - {but: {peak.filter_ms: 3.8}, fires: false}

- id: abr.choi.finest
  title: The finest filter has the last word
  source: *choi
  when:
    - estimate as placed: {filter_hz: [200, 500, 900]}
    - recording.method == 'choi'
  choose: {highest: placed.filter_hz, per: [placed.name]}
  then:
    estimate: {name: =placed.name, candidate: =placed.candidate, at_ms: =placed.at_ms}
    say: "Wave {placed.name} is taken from the {placed.filter_hz} Hz output and moved to the peak of the smoothed trace."
  examples:
    - given: {recording: *by_choi, placed: [{name: V, filter_hz: 200, at_ms: 6}, {name: V, filter_hz: 900, at_ms: 5.8}]}
      fires: true
      gives: {at_ms: 5.8}
    - {but: {recording.method: jung}, fires: false}

- id: abr.jung.few-votes
  title: A peak with too few votes
  source: &jung {cite: jung, evidence: paper}
  when:
    - level: {}
    - recording.method == 'jung'
    - candidate as peak: {}
    - peak.votes < norm.abr.jung.least_votes
  then:
    rejection: {candidate: =peak.id, reason: few_votes}
    say: "The peak at {peak.latency_ms} ms has {peak.votes} of the {norm.abr.jung.least_votes} votes needed."
  examples:
    - {given: {recording: &by_jung {method: jung}, level: {}, peak: {votes: 1}}, fires: true}
    - {but: {peak.votes: 2}, fires: false}

- id: abr.jung.wave-v
  title: Wave V is the best valid peak in its window
  source: *jung
  when:
    - level: {}
    - recording.method == 'jung'
    - candidate as peak: {}
    - norm.abr.jung.v_from_ms <= peak.latency_ms <= norm.abr.jung.v_until_ms
    - no rejection: &valid {candidate: =peak.id, reason: [artefact, few_votes]}
  choose: {highest: peak.votes}
  then:
    estimate: {name: V, candidate: =peak.id, at_ms: =peak.latency_ms}
    say: "The peak at {peak.latency_ms} ms has the most votes ({peak.votes}) in the window for wave V."
  examples:
    - {given: {recording: *by_jung, subject: {species: human}, level: {level_db: 60}, peak: {latency_ms: 7, votes: 5}}, fires: true}
    - {but: {peak.latency_ms: 5.1}, fires: false}
    - {but: {peak.latency_ms: 8.6}, fires: false}

- id: abr.jung.wave-iii
  title: Wave III is the best valid peak in its window
  source: *jung
  when:
    - level: {}
    - recording.method == 'jung'
    - estimate as v: {name: V, filter_hz: null}
    - candidate as peak: {}
    - norm.abr.jung.iii_from_ms <= peak.latency_ms <= v.at_ms - norm.abr.jung.iii_before_v_ms
    - no rejection: *valid
  choose: {highest: peak.votes}
  then:
    estimate: {name: III, candidate: =peak.id, at_ms: =peak.latency_ms}
    say: "The peak at {peak.latency_ms} ms has the most votes ({peak.votes}) in the window for wave III."
  examples:
    - given: {recording: *by_jung, subject: {species: human}, level: {level_db: 60}, v: {at_ms: 7}, peak: {latency_ms: 4.8, votes: 3}}
      fires: true
    - {but: {peak.latency_ms: 3.2}, fires: false}
    - {but: {peak.latency_ms: 5.9}, fires: false}

- id: abr.published.label
  title: Label a published method's other waves once a response is believed
  source: {cite: ranvier, evidence: project}
  when:
    - wave as v: {name: V, provisional: false}
    - recording.method in ['choi', 'jung']
    - estimate as placed: {name: [I, II, III, VI], filter_hz: null}
    - candidate as peak: {id: =placed.candidate}
    - peak.latency_ms != v.latency_ms
  then:
    wave: {name: =placed.name, candidate: =peak.id, latency_ms: =peak.latency_ms, amplitude: =peak.amplitude,
           provisional: false, level: =v.level, label: =v.label, level_db: =v.level_db}
    say: "Wave {placed.name} is at {peak.latency_ms} ms."
  examples:
    - {given: {recording: *by_jung, v: {latency_ms: 7}, placed: {name: III}, peak: {latency_ms: 4.8}}, fires: true}
    - {but: {v: null}, fires: false}
