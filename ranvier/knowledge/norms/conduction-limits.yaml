# Limits of normal for adults. The first fitting row gives the limit; with none, the value is not assessed.
norms:
  - id: conduction.applies
    title: Whom the conduction limits describe
    source: {cite: aanem-2016, evidence: second-hand}
    rows:
      - for: {species: human, age_years: 18..80}
        assume: {age_years: "no age was given, so the limits for all adults were used"}
        limits: true

  - id: conduction.limit
    title: Limits of normal, lower for amplitude and velocity and upper for the rest
    source: {cite: aanem-2016, evidence: second-hand, note: 3rd and 97th percentiles.}
    rows:
      # Yoo's limits cover the median sensory nerve alone: 3.2 ms + 2 SD, and 11 µV.
      - {for: {conduction_limits: yoo, <<: &median_s {test: sensory, nerve: median, order: 0, target: [usual, digit_2, digit_3]},
               quantity: onset, distance_mm: 128..146}, limit: 3.7, source: &yoo {cite: yoo, evidence: paper}}
      - {for: {conduction_limits: yoo, <<: *median_s, quantity: amplitude}, limit: 11, source: *yoo}
      - {for: {conduction_limits: yoo, <<: *median_s, quantity: [onset, peak, velocity]}, limit: null, source: *yoo}
      # Sensory. A latency has a limit only at its own distance. Amplitudes are onset to peak, for any body mass.
      - {for: {<<: *median_s, quantity: onset, distance_mm: 136..145}, limit: 3.3}
      - {for: {<<: *median_s, quantity: peak, distance_mm: 136..145}, limit: 4.0}
      - {for: {<<: *median_s, quantity: amplitude, age_years: 50..}, limit: 7}
      - {for: {<<: *median_s, quantity: amplitude}, limit: 11}
      - {for: {<<: *median_s, quantity: velocity}, limit: 43, source: &textbook {cite: autoemg, evidence: second-hand}}
      - {for: {<<: &palm {test: sensory, nerve: median, order: 0, target: palm}, quantity: onset, distance_mm: 66..75}, limit: 1.6}
      - {for: {<<: *palm, quantity: peak, distance_mm: 66..75}, limit: 2.3}
      - {for: {<<: *palm, quantity: amplitude}, limit: 6}
      - {for: {<<: &ulnar_s {test: sensory, nerve: ulnar, order: 0, target: [usual, digit_5]}, quantity: onset, distance_mm: 136..145}, limit: 3.1}
      - {for: {<<: *ulnar_s, quantity: peak, distance_mm: 136..145}, limit: 4.0}
      - {for: {<<: *ulnar_s, quantity: amplitude, age_years: 50..}, limit: 5}
      - {for: {<<: *ulnar_s, quantity: amplitude}, limit: 10}
      - {for: {<<: *ulnar_s, quantity: velocity}, limit: 45, source: *textbook}
      - {for: {<<: &radial_s {test: sensory, nerve: radial, order: 0, target: [usual, snuffbox, wrist]}, quantity: onset, distance_mm: 96..105}, limit: 2.2}
      - {for: {<<: *radial_s, quantity: peak, distance_mm: 96..105}, limit: 2.8}
      - {for: {<<: *radial_s, quantity: amplitude}, limit: 7}
      - {for: {<<: *radial_s, quantity: velocity}, limit: 50, source: *textbook}
      - {for: {<<: &sural {test: sensory, nerve: sural, order: 0}, quantity: onset, distance_mm: 136..145}, limit: 3.6}
      - {for: {<<: *sural, quantity: peak, distance_mm: 136..145}, limit: 4.5}
      - {for: {<<: *sural, quantity: amplitude}, limit: 4}
      - {for: {<<: *sural, quantity: velocity}, limit: 40, source: *textbook}
      # Motor, at 8 cm.
      - {for: {<<: &median {test: motor, nerve: median, target: [usual, abductor_pollicis_brevis]},
               quantity: onset, order: 0, distance_mm: 75..86, sex: male, age_years: 50..}, limit: 4.7,
         assume: &usual_distance {distance_mm: "no distal distance was given, so the usual 8 cm was assumed"}}
      - {for: {<<: *median, quantity: onset, order: 0, distance_mm: 75..86, sex: male}, limit: 4.6, assume: *usual_distance}
      - {for: {<<: *median, quantity: onset, order: 0, distance_mm: 75..86, sex: female}, limit: 4.4, assume: *usual_distance}
      - {for: {<<: *median, quantity: onset, order: 0, distance_mm: 75..86}, limit: 4.5, assume: *usual_distance}
      - {for: {<<: *median, quantity: amplitude, order: 0, age_years: ..40}, limit: 5.9}
      - {for: {<<: *median, quantity: amplitude, order: 0, age_years: 40..60}, limit: 4.2}
      - {for: {<<: *median, quantity: amplitude, order: 0, age_years: 60..}, limit: 3.8}
      - {for: {<<: *median, quantity: amplitude, order: 0}, limit: 4.1}
      - {for: {<<: *median, quantity: velocity, segment: usual, age_years: ..40, sex: female}, limit: 53}
      - {for: {<<: *median, quantity: velocity, segment: usual, age_years: 40.., sex: female}, limit: 51}
      - {for: {<<: *median, quantity: velocity, segment: usual, age_years: 40..}, limit: 47}
      - {for: {<<: *median, quantity: velocity, segment: usual}, limit: 49}
      - {for: {<<: &ulnar {test: motor, nerve: ulnar, target: [usual, abductor_digiti_minimi]},
               quantity: onset, order: 0, distance_mm: 75..86}, limit: 3.7, assume: *usual_distance}
      - {for: {<<: *ulnar, quantity: amplitude, order: 0}, limit: 7.9}
      - {for: {<<: *ulnar, quantity: velocity, segment: usual}, limit: 52}
      - {for: {<<: *ulnar, quantity: velocity, segment: across_elbow}, limit: 43}
      - {for: {<<: *ulnar, quantity: velocity, segment: proximal}, limit: 50}
      - {for: {<<: *ulnar, quantity: slowing, segment: across_elbow}, limit: 15}
      - {for: {<<: &fibular {test: motor, nerve: fibular, target: [usual, extensor_digitorum_brevis]},
               quantity: onset, order: 0, distance_mm: 75..86}, limit: 6.5, assume: *usual_distance}
      - {for: {<<: *fibular, quantity: amplitude, order: 0, age_years: ..40}, limit: 2.6}
      - {for: {<<: *fibular, quantity: amplitude, order: 0, age_years: 40..}, limit: 1.1}
      - {for: {<<: *fibular, quantity: amplitude, order: 0}, limit: 1.3}
      - {for: {<<: *fibular, quantity: velocity, segment: usual, age_years: ..40, height_cm: ..170}, limit: 43}
      - {for: {<<: *fibular, quantity: velocity, segment: usual, age_years: ..40, height_cm: 170..}, limit: 37}
      - {for: {<<: *fibular, quantity: velocity, segment: usual, age_years: 40.., height_cm: ..170}, limit: 39}
      - {for: {<<: *fibular, quantity: velocity, segment: usual, age_years: 40.., height_cm: 170..}, limit: 36}
      - {for: {<<: *fibular, quantity: velocity, segment: usual}, limit: 38}
      - {for: {<<: *fibular, quantity: velocity, segment: across_knee}, limit: 42}
      - {for: {<<: *fibular, quantity: slowing, segment: across_knee}, limit: 6}
      - {for: {<<: *fibular, quantity: drop, segment: usual}, limit: 32}
      - {for: {<<: *fibular, quantity: drop, segment: across_knee}, limit: 25}
      - {for: {<<: &tibial {test: motor, nerve: tibial, target: [usual, abductor_hallucis]},
               quantity: onset, order: 0, distance_mm: 75..86}, limit: 6.1, assume: *usual_distance}
      - {for: {<<: *tibial, quantity: amplitude, order: 0, age_years: ..30}, limit: 5.8}
      - {for: {<<: *tibial, quantity: amplitude, order: 0, age_years: 30..60}, limit: 5.3}
      - {for: {<<: *tibial, quantity: amplitude, order: 0, age_years: 60..}, limit: 1.1}
      - {for: {<<: *tibial, quantity: amplitude, order: 0}, limit: 4.4}
      - {for: {<<: *tibial, quantity: velocity, segment: usual, age_years: ..50, height_cm: ..160}, limit: 44}
      - {for: {<<: *tibial, quantity: velocity, segment: usual, age_years: ..50, height_cm: 160..170}, limit: 42}
      - {for: {<<: *tibial, quantity: velocity, segment: usual, age_years: ..50, height_cm: 170..}, limit: 37}
      - {for: {<<: *tibial, quantity: velocity, segment: usual, age_years: 50.., height_cm: ..160}, limit: 40}
      - {for: {<<: *tibial, quantity: velocity, segment: usual, age_years: 50.., height_cm: 160..170}, limit: 37}
      - {for: {<<: *tibial, quantity: velocity, segment: usual, age_years: 50.., height_cm: 170..}, limit: 34}
      - {for: {<<: *tibial, quantity: velocity, segment: usual}, limit: 39}
      - {for: {<<: *tibial, quantity: drop}, limit: 71}
      # Not from the task force.
      - {for: {test: motor, nerve: median, quantity: f_latency}, limit: 31, source: *textbook}
      - {for: {test: motor, nerve: ulnar, quantity: f_latency}, limit: 32, source: *textbook}
      - {for: {test: motor, nerve: [fibular, tibial], quantity: f_latency}, limit: 56, source: *textbook}
      - {for: {test: motor, nerve: tibial, quantity: h_latency}, limit: 34, source: *textbook}
      - {for: {test: motor, nerve: tibial, quantity: dispersion}, limit: 100, source: {cite: ean-pns-2021, evidence: unverified}}
      - {for: {test: motor, quantity: [drop, dispersion]}, limit: 30, source: {cite: ean-pns-2021, evidence: second-hand}}

  - id: conduction.demyelination
    title: The demyelinating range, as a multiple of the limit
    source: {cite: autoemg, evidence: second-hand}
    rows:
      - {block_needs_amplitude: 0.2, source: {cite: ean-pns-2021, evidence: unverified}}
    values: {latency: 1.3, velocity: 0.75}

  - id: conduction.median_minus_ulnar
    title: The largest normal lag of the median behind the ulnar nerve, over equal distances
    unit: ms
    source: {cite: aanem-2016, evidence: second-hand}
    rows:
      - {for: {test: sensory, quantity: peak, target: palm}, upper: 0.3, source: {cite: autoemg, evidence: second-hand}}
      - {for: {test: sensory, quantity: peak}, upper: 0.4}
      - {for: {test: motor, quantity: onset, age_years: ..50}, upper: 1.4}
      - {for: {test: motor, quantity: onset}, upper: 1.7}

  - id: conduction.sural
    title: Sural amplitudes in polyneuropathy
    unit: µV
    source: {cite: clinical-custom, evidence: unverified, note: "6 µV is a common laboratory limit; the task force's is 4."}
    rows:
      - {clearly_normal_uv: 12, source: {cite: ranvier, evidence: project}}
    values: {low_uv: 6, may_be_absent_from_years: 75}

  - id: conduction.baba
    title: Baba's grades
    source: {cite: baba, evidence: unverified}
    values: {sural_uv: 5, tibial_moderate_mv: 5, tibial_severe_mv: 2}

  - id: conduction.cidp
    title: EAN/PNS 2021 motor criteria, as multiples of the limit or in their own unit
    source: {cite: ean-pns-2021, evidence: second-hand, note: Durations are for a 5 Hz low cut.}
    rows:
      - {for: {nerve: median}, duration_ms: 8.0}
      - {for: {nerve: ulnar}, duration_ms: 8.6}
      - {for: {nerve: fibular}, duration_ms: 8.5}
      - {for: {nerve: tibial}, duration_ms: 8.3}
    values: {latency: 1.5, velocity: 0.7, f_latency: 1.2, f_latency_small_cmap: 1.5, small_cmap: 0.8, least_cmap: 0.2, block_percent: 30}
