norms:
  - id: abr.mouse
    title: What a response in a mouse needs, and where its peaks lie
    source:
      cite: ranvier
      evidence: project
      note: P1 is given room for a loudspeaker's distance and a tone's rise. Peaks follow about 1 ms apart.
    rows:
      - {for: {species: mouse, level_scale: [SPL, peSPL]}, deaf_db: 80}
      - for: {species: mouse}
        likeness: 0.6
        absent_likeness: 0.45
        series_likeness: 0.75
        pair_likeness: 0.88
        silence_likeness: 0.85
        variance_ratio: 8
        absent_span_uv: 1.0
        absent_times_median: 1.6
        p1_from_ms: 0.9
        p1_until_ms: 3.0
        p1_share: 0.3
        least_gap_ms: 0.5
        usual_gap_ms: 0.9
        most_gap_ms: 1.6
