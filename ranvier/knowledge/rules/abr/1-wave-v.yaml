# Finding the best candidate for wave V. Whether it is a response at all is for 2-presence.yaml.
- id: abr.candidate.stimulus-artefact
  title: Too early to be neural
  source: {cite: choi, evidence: paper}
  when:
    - candidate as peak: {}
    - subject.species == 'human'
    - peak.latency_ms < norm.abr.measuring.artefact_until_ms
  then:
    rejection: {candidate: =peak.id, reason: artefact}
    say: "The peak at {peak.latency_ms} ms comes before wave I can, so it is stimulus artefact."
  examples:
    - {given: {subject: {species: human}, peak: {latency_ms: 0.9}}, fires: true}
    - {but: {peak.latency_ms: 1.1}, fires: false}

- id: abr.search.first-level
  title: The window for wave V when no louder level has one
  source: {cite: ranvier, evidence: project}
  when:
    - level: {}
    - no previous_v: {}
    - known(norm.abr.wave_v_window.earliest_ms)
  then:
    search: {from_ms: =norm.abr.wave_v_window.earliest_ms, until_ms: =norm.abr.wave_v_window.latest_ms}
    say: "Wave V is sought from {norm.abr.wave_v_window.earliest_ms} to {norm.abr.wave_v_window.latest_ms} ms."
  examples:
    - {given: {subject: {species: human}, level: {}}, fires: true, gives: {from_ms: 4.8}}
    - {but: {previous_v: {}}, fires: false}
    - {but: {subject.species: rat}, fires: false}

- id: abr.search.continuing
  title: Wave V comes no earlier as the level falls
  source: {cite: ranvier, evidence: project}
  when:
    - previous_v as before: {}
    - level: {}
    - known(norm.abr.wave_v_window.earliest_ms)
    - count evidence as path: {}
    - let:
        no_earlier: before.latency_ms - norm.abr.shift.slack_ms
        no_later: before.latency_ms + norm.abr.shift.slack_ms + before.step_db * norm.abr.shift.most_ms_per_db
        # One label that slipped must not carry off those below it, so the window always holds the path.
        earliest: max(min(no_earlier, either(min(path.latency_ms) - 0.3, no_earlier)), norm.abr.wave_v_window.earliest_ms)
        latest: max(no_later, either(max(path.latency_ms) + 0.8, no_later))
  then:
    search: {from_ms: =earliest, until_ms: =latest}
    say: "Wave V was at {before.latency_ms} ms ({before.label}), so it is sought from {earliest} to {latest} ms."
  examples:
    - given: {subject: {species: human}, level: {}, before: {latency_ms: 6, step_db: 10}}
      fires: true
      gives: {from_ms: 5.8, until_ms: 7.2}
    - {but: {path: {latency_ms: 5.7}}, fires: true, gives: {from_ms: 5.4}}
    - {but: {before: null}, fires: false}

- id: abr.wave-iv.complex
  title: The first summit of a IV/V complex is wave IV
  source: {cite: ranvier, evidence: project, note: Wave V is the last summit or shoulder before the large fall.}
  when:
    - candidate as first: {origin: peak}
    - recording.method == 'combined'
    - first.fall_share > 0.8
    - no previous_v: {}
    - some candidate as second:
        where: [0.45 <= second.latency_ms - first.latency_ms <= 1.1, second.fall >= 0.8 * first.fall,
                second.steep_share >= first.steep_share]
  then:
    wave_iv_of_complex: {candidate: =first.id}
    say: "Nearly all the fall after {first.latency_ms} ms starts from {second.latency_ms} ms, so the two form a IV/V complex."
  examples:
    - given:
        recording: {method: combined}
        first: {latency_ms: 5.0, fall: 1, fall_share: 1, steep_share: 0.9}
        second: {origin: shoulder, latency_ms: 5.7, fall: 0.9, steep_share: 1}
      fires: true
    - {but: {first.fall_share: 0.7}, fires: false}
    - {but: {second.latency_ms: 5.4}, fires: false}
    - {but: {second.latency_ms: 6.2}, fires: false}
    - {but: {second.fall: 0.7}, fires: false}
    - {but: {second.steep_share: 0.8}, fires: false}

- id: abr.wave-v.best
  title: Wave V starts the largest, steepest fall and persists at quieter levels
  source: {cite: ranvier, evidence: project, note: "Combines Choi's 200 Hz lobe and Jung's votes with the path through the levels."}
  when:
    - search: {}
    - recording.method == 'combined'
    - candidate as peak: {origin: [peak, shoulder]}
    - search.from_ms <= peak.latency_ms <= search.until_ms
    - no wave_iv_of_complex: {candidate: =peak.id}
    - no rejection: {candidate: =peak.id, reason: [artefact, noise]}
    - count evidence as path: {}
    - let:
        shape: 2 * peak.fall_share + peak.steep_share + peak.lobe_share + 0.02 * peak.votes
        persistence: 2 * either(peak.track_share, 0)
        off_path: either(abs(peak.latency_ms - max(path.latency_ms)) / (0.3 + max(path.spread_ms)), 0)
  choose:
    highest: shape + persistence - off_path - (0.4 if peak.origin == 'shoulder' else 0)
  then:
    estimate: {name: V, candidate: =peak.id, at_ms: =peak.latency_ms}
    say: "The {peak.origin} at {peak.latency_ms} ms is the best candidate for wave V."
  examples:
    - given:
        recording: {method: combined}
        search: {from_ms: 5, until_ms: 7}
        peak:
          - {id: 1, origin: peak, latency_ms: 5.6, fall_share: 1, steep_share: 1, lobe_share: 1, votes: 5}
          - {id: 2, origin: peak, latency_ms: 6.9, fall_share: 0.5, steep_share: 0.4, lobe_share: 0.5, votes: 2}
      fires: true
      gives: {candidate: 1}
    - {but: {path: {latency_ms: 7, spread_ms: 0.1}}, fires: true, gives: {candidate: 2}}
    - {but: {search.from_ms: 5.7}, fires: true, gives: {candidate: 2}}
    - {but: {search.until_ms: 5.5}, fires: false}

- id: abr.wave-v.possible
  title: The evidence on the best candidate
  source: {cite: ranvier, evidence: project}
  when:
    - estimate as v: {name: V, filter_hz: null}
    - candidate as peak: {id: =v.candidate}
  then:
    possible_v:
      candidate: =peak.id
      latency_ms: =peak.latency_ms
      fall: =peak.fall
      over_ripple: =peak.over_ripple
      crest: =peak.crest
      variance_ratio: =peak.variance_ratio
      agreement: =peak.agreement
      likeness: =peak.likeness
    say: "A possible wave V lies at {peak.latency_ms} ms."
  examples:
    - {given: {v: {}, peak: {latency_ms: 5.6}}, fires: true, gives: {latency_ms: 5.6}}
    - {but: {peak.id: 7}, fires: false}
