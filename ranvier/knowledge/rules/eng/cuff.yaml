- id: eng.bout
  title: A burst that stationary noise cannot explain, and where it comes from
  source: {cite: song-2011, evidence: project, note: Song places EMG interference under 500 Hz; the limits are ours.}
  when:
    - burst: {}
    - burst.spreads >= norm.eng.limits.least_spreads
    - burst.power_ratio >= norm.eng.limits.least_power_ratio
    - burst.end_s - burst.start_s >= norm.eng.limits.shortest_s
    - let:
        kind:
          - {if: burst.clipped_share > 0.01, say: saturated}
          - {if: burst.muscle_over_nerve > 3, say: muscle}
          - {if: known(burst.clipped_share) and known(burst.muscle_over_nerve), say: neural}
          - {is: unknown}
  then:
    bout: {start_s: =burst.start_s, end_s: =burst.end_s, snr_db: =burst.snr_db, kind: =kind}
    say: "From {burst.start_s:.2f} to {burst.end_s:.2f} s the power is {burst.power_ratio} times that at rest ({kind})."
  examples:
    - given: {burst: {start_s: 1, end_s: 1.5, spreads: 9, power_ratio: 1.4, clipped_share: 0, muscle_over_nerve: 0.1}}
      fires: true
      gives: {kind: neural}
    - {but: {burst.muscle_over_nerve: 5}, fires: true, gives: {kind: muscle}}
    - {but: {burst.clipped_share: 0.05}, fires: true, gives: {kind: saturated}}
    - {but: {burst.muscle_over_nerve: null}, fires: true, gives: {kind: null}}
    - {but: {burst.spreads: 5}, fires: false}
    - {but: {burst.power_ratio: 1.1}, fires: false}
    - {but: {burst.end_s: 1.05}, fires: false}

- id: eng.finding.activity
  title: Bouts of nerve activity, or none
  source: {cite: song-2011, evidence: paper, note: One channel cannot tell the direction of traffic.}
  when:
    - cuff_signal as signal: {}
    - not recording.calibrated or norm.eng.limits.least_uv <= signal.rest_rms <= norm.eng.limits.impossible_uv
    - count bout as bouts: {kind: neural}
  then:
    status: note
    cases:
      - if: bouts == 0
        finding: no_nerve_activity
        say: No bout of nerve activity stands out from the background. The median frequency is {signal.median_hz:.0f} Hz.
      - if: bouts == 1
        finding: afferent_activity
        say: >-
          Nerve activity in 1 bout, {mean(bouts.snr_db)} dB over rest; it is afferent if it follows a sensory stimulus.
          The median frequency is {signal.median_hz:.0f} Hz.
      - finding: afferent_activity
        say: >-
          Nerve activity in {bouts} bouts, {mean(bouts.snr_db)} dB over rest; it is afferent if it follows a sensory stimulus.
          The median frequency is {signal.median_hz:.0f} Hz.
  examples:
    - {given: {recording: {calibrated: true}, signal: {rest_rms: 0.7}, bouts: {snr_db: 3}}, fires: true, gives: {code: afferent_activity}}
    - {but: {bouts: null}, fires: true, gives: {code: no_nerve_activity}}
    - {but: {signal.rest_rms: 700}, fires: false}
    - {but: {signal.rest_rms: 0.0007}, fires: false}

- id: eng.finding.noise
  title: Excess noise, or a size that points to a wrong unit
  source: &ours {cite: ranvier, evidence: project}
  when:
    - cuff_signal as signal: {}
    - recording.calibrated
    - let: {impossible: signal.rest_rms > norm.eng.limits.impossible_uv or signal.rest_rms < norm.eng.limits.least_uv}
    - impossible or signal.rest_rms > norm.eng.limits.most_noise_uv
  then:
    status: inconclusive
    cases:
      - if: impossible
        finding: likely_unit_error
        say: The resting level is {signal.rest_rms} µV rms, which is impossible for a cuff; check the unit and the gain.
      - finding: excess_noise
        say: >-
          The resting level is {signal.rest_rms} µV rms, over the limit of {norm.eng.limits.most_noise_uv},
          so weak activity may be hidden.
  examples:
    - {given: {recording: {calibrated: true}, signal: {rest_rms: 2}}, fires: true, gives: {code: excess_noise}}
    - {but: {signal.rest_rms: 0.7}, fires: false}
    - {but: {signal.rest_rms: 700}, fires: true, gives: {code: likely_unit_error}}
    - {but: {signal.rest_rms: 0.0007}, fires: true, gives: {code: likely_unit_error}}

- id: eng.finding.emg
  title: EMG contamination
  source: {cite: song-2011, evidence: project}
  when:
    - cuff_signal as signal: {}
    - count bout as bouts: {kind: muscle}
    - bouts != 0 or signal.muscle_share > 0.5
  then:
    finding: emg_contamination
    status: inconclusive
    cases:
      - if: bouts == 0
        say: >-
          EMG contaminates the recording: {100 * signal.muscle_share:.0f}% of the power lies in its band.
          Check the balance of the cuff.
      - say: >-
          EMG contaminates the recording: {100 * signal.muscle_share:.0f}% of the power lies in its band,
          and {bouts} bursts were set aside as muscle. Check the balance of the cuff.
  examples:
    - {given: {signal: {muscle_share: 0.6}}, fires: true}
    - {but: {signal.muscle_share: 0.3}, fires: false}

- id: eng.finding.mains
  title: Mains contamination
  source: *ours
  when:
    - cuff_signal as signal: {}
    - signal.mains_share > 0.1
  then:
    finding: mains_contamination
    status: inconclusive
    say: "Mains hum at {signal.mains_hz} Hz makes up {100 * signal.mains_share:.0f}% of the power. It was removed; check the earthing."
  examples:
    - {given: {signal: {mains_share: 0.2}}, fires: true}
    - {but: {signal.mains_share: 0.05}, fires: false}

- id: eng.finding.saturation
  title: Saturation
  source: *ours
  when:
    - cuff_signal as signal: {}
    - signal.clipped_share > 0.001
  then:
    finding: saturation
    status: inconclusive
    say: "{100 * signal.clipped_share:.1f}% of the samples are saturated, and bursts among them were set aside. Lower the gain."
  examples:
    - {given: {signal: {clipped_share: 0.002}}, fires: true}
    - {but: {signal.clipped_share: 0.0001}, fires: false}
