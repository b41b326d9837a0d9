norms:
  - id: eng.measuring
    title: Settings of the nerve cuff measurements
    source: {cite: ranvier, evidence: project}
    rows:
      - {low_hz: 300, high_hz: 5000, muscle_low_hz: 10, muscle_high_hz: 500, source: {cite: song-2011, evidence: paper}}
      - {detect_low_hz: 800, detect_high_hz: 2200, source: {cite: raspopovic-2010, evidence: primary}}
    values:
      lowest_rate_hz: 5000
      shortest_s: 1
      line_times_floor: 4
      window_s: 0.2
      least_sd: 1.5
      threshold_share: 0.3
      start_share: 0.7
      longest_pause_s: 0.12
      learning_s: 1
      causal_window_s: 0.1
      causal_on_sd: 5.5
      causal_off_sd: 2.5
      rest_memory_s: 10

  - id: eng.limits
    title: Limits for a nerve cuff recording
    source: {cite: ranvier, evidence: project, note: "Song's amplifier has 0.7 µV rms of noise; the limit is twice that."}
    values: {least_spreads: 6, least_power_ratio: 1.15, shortest_s: 0.1, most_noise_uv: 1.4, impossible_uv: 200, least_uv: 0.02}

  - id: bench.specification
    title: What an amplifier for a nerve cuff must achieve
    source: {cite: song-2011, evidence: project, note: "Song's design and measurements, with our margins."}
    rows:
      - {for: {of: gain}, least: 9500, most: 105000}
      - {for: {of: low_corner}, least: 200, most: 500}
      - {for: {of: high_corner}, least: 4500, most: 8000}
      - {for: {of: cmrr}, least: 100}
      - {for: {of: input_noise}, most: 800}
    values: {reference_hz: 1000}
