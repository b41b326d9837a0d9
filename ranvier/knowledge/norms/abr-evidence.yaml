# How the evidence for a response is gathered, and how much is enough.
norms:
  - id: abr.detection
    title: The evidence that a response needs
    source:
      cite: ranvier
      evidence: project
      note: >-
        Noise reaches odds of N to 1 in under chance_scale / N of recordings, as measured on real noise. A series gets a
        wide margin, since its levels' noise is not always independent. Real noise reaches lone_crest in about 0.3% of traces.
    rows:
      - {for: {species: mouse}, false_alarm_rate: 0.002, least_z: 3, least_uv: 0.12}
      - {for: {replicates: 2..}, lone_z: 3.5}
      - {for: {levels: 1}, chance_scale: 0.05}
    values:
      false_alarm_rate: 0.003
      chance_scale: 0.6
      probability: 0.9
      least_z: 2
      lone_crest: 42
      hint_z: 2.5
      lone_z: 2.3
      screening_false_alarm_rate: 0.001
      screening_z_alone: 2.5

  - id: abr.detecting
    title: Settings of the matched filters and of the paths through the levels
    source:
      cite: ranvier
      evidence: project
      note: >-
        going_on, missing and returning are chances: that a response is also at the next level, that one level lacks it by
        mishap, and that a lost one is back in the next run.
    rows:
      - {for: {species: mouse}, from_ms: 2, top_hz: 2200, steady_tone_share: 0.6, copy_likeness: 0.95}
      - {for: {protocol: monitoring}, going_on: 0.95, returning: 0.3}
      - {for: {stimulus_hz: 1..1500}, jitter_ms: 0.24, jitter_ms_per_db: 0.02, muscle_from_ms: 25}
      - {for: {stimulus_hz: 1500..2500}, muscle_from_ms: 11}
      - {for: {age_years: ..0.5}, muscle_from_ms: 10.5}
    values:
      from_ms: 2.5
      top_hz: 1500
      copy_likeness: 0.8
      going_on: 0.8
      missing: 0.02
      returning: 0
      jitter_ms: 0.12
      jitter_ms_per_db: 0.01
      mains_share: 0.85
      hum_left_at_quietest: 0.3
      hum_share_of_levels: 0.5
      pip_cycles: 5
      muscle_from_ms: 9
      muscle_least_uv: 0.7
      muscle_times_neural: 1.5

  - id: abr.templates
    title: The shapes of wave V that the matched filters look for
    source:
      cite: ranvier
      evidence: project
      note: Each rises to a summit, falls below the baseline and recovers. Choi's 200 Hz filter is the pattern.
    rows:
      - {for: {template: sharp}, <<: &sharp {rise_ms: 1, fall_ms: 1, recovery_ms: 1.2, depth: 0.7}}
      - {for: {template: usual}, <<: &usual {rise_ms: 1.25, fall_ms: 1.5, recovery_ms: 1.8, depth: 0.8}}
      - {for: {template: shallow trough}, rise_ms: 1.5, fall_ms: 1.4, recovery_ms: 3, depth: 0.35}
      - {for: {template: slow recovery}, rise_ms: 1.2, fall_ms: 1.3, recovery_ms: 4.5, depth: 0.6}
      - {for: {template: step}, rise_ms: 3, fall_ms: 1.5, recovery_ms: 5, depth: 1, tip: 0.4}
      - {for: {template: long fall}, <<: &long {rise_ms: 2.5, fall_ms: 3, recovery_ms: 4, depth: 1.2, tip: 0.5}}
      - {for: {template: rounded}, rise_ms: 2.5, fall_ms: 2.5, recovery_ms: 3, depth: 0.8}
      - {for: {template: slow}, rise_ms: 4, fall_ms: 4.5, recovery_ms: 5, depth: 1}
      - {for: {template: sharp after III}, <<: *sharp, iii_before_ms: 2}
      - {for: {template: sharp after an early III}, <<: *sharp, iii_before_ms: 2.5}
      - {for: {template: usual after III}, <<: *usual, iii_before_ms: 1.9}
      - {for: {template: usual after an infant's III}, <<: *usual, iii_before_ms: 2.3}
      - {for: {template: usual long after III}, <<: *usual, iii_before_ms: 2.9}
      - {for: {template: long fall after III}, <<: *long, iii_before_ms: 2.2}
    values: {tip: 0, iii_before_ms: 0}

  - id: abr.technique
    title: What a recording needs if it is to be judged
    source: {cite: ranvier, evidence: project, note: "A window must hold wave V near threshold, and the start of its fall."}
    rows:
      - {for: {stimulus_hz: 1..750}, window_ms: 17.5}
      - {for: {stimulus_hz: 750..1500}, window_ms: 14.5}
      - {for: {stimulus_hz: 1500..2500}, window_ms: 12}
      - {for: {age_years: ..0.5}, window_ms: 10.5}
      - {for: {conceptional_weeks: ..63}, window_ms: 10.5}
    values:
      window_ms: 9.5
      fastest_rate_hz: 30
      inverted_log_odds: 2
      early_over_background: 8
      reordered_log_odds: 1.5

  - id: abr.crossing
    title: How much an earphone's sound is weakened on its way to the other cochlea
    unit: dB
    source: {cite: libro-orl, evidence: second-hand, note: Cautious figures for adults' pure tones; none was found for clicks.}
    rows:
      - {for: {transducer: insert}, attenuation_db: 50}
      - for: {transducer: supra_aural}
        assume: {transducer: "no transducer was given, so sound was taken to cross the head as easily as from a headphone"}
        attenuation_db: 40
