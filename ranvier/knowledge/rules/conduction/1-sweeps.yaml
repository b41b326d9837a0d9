# Whether a sweep holds a response, and which sweep speaks for the recording.
- id: conduction.sweep.present
  title: A deflection well clear of the noise, with the timing of a response
  source: &ours {cite: ranvier, evidence: project}
  when:
    - sweep: {stimulated: true}
    - sweep.over_noise >= norm.conduction.presence.over_noise
    - let:
        earliest_ms:
          - {if: sweep.of == 'response', is: norm.conduction.measuring.earliest_onset_ms}
          - {is: norm.conduction.late_window.from_ms + 1.5}
    - sweep.onset_ms >= earliest_ms
    - norm.conduction.presence.shortest_ms <= sweep.duration_ms <= norm.conduction.presence.longest_ms
    - not recording.calibrated or norm.conduction.presence.least_uv <= sweep.amplitude <= norm.conduction.presence.most_uv
  then:
    sweep_response: {outcome: present, onset_ms: =sweep.onset_ms, <<: &this {sweep: =sweep.number, of: =sweep.of}}
    say: "The {sweep.of} in {sweep.label} starts at {sweep.onset_ms} ms and is {sweep.over_noise:.0f} times the noise."
  examples:
    - given:
        recording: &sensory {test: sensory, calibrated: true}
        sweep: {of: response, over_noise: 6, onset_ms: 2.8, duration_ms: 1.6, amplitude: 12}
      fires: true
    - {but: {sweep.over_noise: 5}, fires: false}
    - {but: {sweep.onset_ms: 1.0}, fires: false}
    - {but: {sweep.duration_ms: 0.3}, fires: false}
    - {but: {sweep.duration_ms: 5.5}, fires: false}
    - {but: {sweep.amplitude: 0.9}, fires: false}
    - {but: {sweep.amplitude: 12000}, fires: false}

- id: conduction.sweep.unit-error
  title: A clear deflection of impossible size points to a wrong unit
  source: *ours
  when:
    - sweep: {stimulated: true, of: response}
    - recording.calibrated
    - (sweep.over_noise >= norm.conduction.presence.over_noise and sweep.amplitude > norm.conduction.presence.most_uv)
      or max(sweep.noise, abs(sweep.amplitude)) < norm.conduction.presence.least_uv / 8
  choose: {highest: sweep.amplitude}
  then:
    finding: likely_unit_error
    status: inconclusive
    say: "A {recording.test} sweep of {abs(sweep.amplitude)} µV is impossible, so it was not interpreted. Check the unit."
  examples:
    - {given: {recording: *sensory, sweep: {over_noise: 20, amplitude: 12000, noise: 600}}, fires: true}
    - {but: {sweep.over_noise: 3}, fires: false}
    - {but: {sweep.amplitude: 12, sweep.noise: 0.6}, fires: false}
    - {but: {sweep.amplitude: 0.012, sweep.noise: 0.0006}, fires: true}

- id: conduction.sweep.absent
  title: No deflection in a quiet sweep, or no stimulus
  source: *ours
  when:
    - sweep: {}
    - no sweep_response as call: {sweep: =sweep.number, of: =sweep.of, outcome: present}
    - let:
        quiet: recording.calibrated and sweep.noise <= norm.conduction.presence.quiet_uv
        live: max(sweep.noise, abs(sweep.amplitude)) >= norm.conduction.presence.least_uv / 8
        nothing: sweep.over_noise < norm.conduction.presence.over_noise or sweep.amplitude < norm.conduction.presence.least_uv
    - not sweep.stimulated or (quiet and live and nothing)
  then:
    sweep_response: {outcome: absent, <<: *this}
    cases:
      - if: sweep.stimulated
        say: There is no {sweep.of} in {sweep.label}.
      - say: There is no {sweep.of} in {sweep.label}, which had no effective stimulus.
  examples:
    - {given: {recording: *sensory, sweep: {stimulated: true, noise: 0.5, over_noise: 2.4, amplitude: 1.2}}, fires: true}
    - {but: {sweep.noise: 1.5}, fires: false}
    - {but: {sweep.over_noise: 8}, fires: false}
    - {but: {sweep.over_noise: 8, sweep.amplitude: 0.8}, fires: true}
    - {but: {sweep.noise: 0.001, sweep.amplitude: 0.002}, fires: false}
    - {but: {sweep.noise: 9, sweep.stimulated: false}, fires: true}

- id: conduction.sweep.inconclusive
  title: Neither present nor absent
  source: *ours
  when:
    - sweep: {}
    - no sweep_response as call: {sweep: =sweep.number, of: =sweep.of, outcome: [present, absent]}
  then:
    sweep_response: {outcome: inconclusive, <<: *this}
    say: "In {sweep.label}, noise or artefact hides whether there is a {sweep.of}."
  examples:
    - {given: {sweep: {}}, fires: true}
    - {but: {call: {}}, fires: false}

- id: conduction.evoked.response
  title: The average speaks for the recording, or else the largest response
  source: {cite: yoo, evidence: paper}
  when:
    - sweep_response as call: {of: response, outcome: present}
    - sweep: {of: response, number: =call.sweep}
    - no sweep as mean: {is_average: true, where: not sweep.is_average}
  choose: {highest: sweep.amplitude}
  then:
    evoked:
      <<: &from {recording: =recording.index, outcome: present, onset_ms: =sweep.onset_ms}
      of: response
      peak_ms: =sweep.peak_ms
      duration_ms: =sweep.duration_ms
    cases:
      - if: recording.calibrated and not sweep.clipped
        evoked: {amplitude: =sweep.amplitude, area: =sweep.area}
        say: The values are taken from {sweep.label}.
      - if: sweep.clipped
        say: The values are taken from {sweep.label}, but not its amplitude, which is clipped.
      - say: The values are taken from {sweep.label}, but not its amplitude, which has no unit.
  examples:
    - {given: {recording: *sensory, call: {}, sweep: {is_average: false, clipped: false, amplitude: 9}}, fires: true, gives: {amplitude: 9}}
    - {but: {sweep.clipped: true}, fires: true, gives: {amplitude: null}}
    - {but: {mean: {number: 5}}, fires: false}

- id: conduction.evoked.late
  title: The earliest F wave, or the largest H reflex
  source: {cite: autoemg, evidence: second-hand}
  when:
    - sweep_response as call: {of: [f_wave, h_reflex], outcome: present}
    - sweep: {of: =call.of, number: =call.sweep}
  choose: {highest: "-sweep.onset_ms if sweep.of == 'f_wave' else sweep.peak_to_peak"}
  then:
    evoked: {<<: *from, of: =sweep.of}
    say: "The {'F' if sweep.of == 'f_wave' else 'H'} latency is taken from {sweep.label}."
  examples:
    - {given: {call: {}, sweep: [{onset_ms: 29}, {onset_ms: 27}]}, fires: true, gives: {onset_ms: 27}}
    - {but: {call.outcome: absent}, fires: false}

- id: conduction.evoked.absent
  title: No response to any stimulus
  source: *ours
  when:
    - sweep: {stimulated: true}
    - some sweep_response as call: {sweep: =sweep.number, of: =sweep.of, outcome: absent}
    - no sweep as mean: {is_average: true, where: not sweep.is_average}
    - no sweep_response as other: {of: =sweep.of, outcome: [present, inconclusive], where: not sweep.is_average}
    - count sweep as tried: {of: =sweep.of, stimulated: true}
    - sweep.of == 'response' or (sweep.window_covered and tried >= norm.conduction.presence.f_sweeps)
  choose: {highest: sweep.number, per: [sweep.of]}
  then:
    evoked: {recording: =recording.index, of: =sweep.of, outcome: absent}
    say: "There is no {sweep.of} in a quiet recording."
  examples:
    - {given: {sweep: {of: response, is_average: false}, call: {}}, fires: true}
    - {but: {other: {sweep: 2}}, fires: false}
    - {but: {sweep.of: f_wave, sweep.window_covered: true}, fires: false}
    - {but: {sweep.of: f_wave, sweep.window_covered: true, tried: [{}, {}, {}, {}, {}, {}, {}]}, fires: true}

- id: conduction.finding.recording-inconclusive
  title: A recording that shows neither a response nor its absence
  source: *ours
  when:
    - sweep: {number: 0}
    - no evoked: {of: =sweep.of}
    - let:
        sought:
          - {if: sweep.of == 'f_wave', say: F wave}
          - {if: sweep.of == 'h_reflex', say: H reflex}
          - {say: response}
  then:
    finding: response_inconclusive
    status: inconclusive
    about: =either(recording.nerve, recording.muscle)
    say: >-
      The {either(recording.nerve, recording.muscle, 'unnamed')} {recording.test} recording shows no sure
      {sought}, but is not good enough to call it absent. Record more sweeps with less noise, and state the unit.
  examples:
    - {given: {sweep: {}}, fires: true}
    - {but: {evoked: {}}, fires: false}
