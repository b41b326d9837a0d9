norms:
  - id: measurement.error
    title: The error of a measurement, as an amount plus a share of the limit. A value this close to its limit is borderline
    source: {cite: ranvier, evidence: project, note: "Near published repeatability: 0.1 ms for wave V, 4 to 10% for conduction times, 16 to 20% for amplitudes."}
    rows:
      - {for: {field: [interval.ms, wave.latency_ms, ear_difference.ms]}, absolute: 0.1}
      - {for: {field: amplitude_ratio.ratio}, share: 0.15}
      - {for: {field: &values [reading.value, derived.value, check.value], quantity: amplitude}, share: 0.15}
      - {for: {field: *values, quantity: [drop, dispersion]}, absolute: 5}
      - {for: {field: *values, quantity: slowing}, absolute: 3}
      - {for: {field: *values}, share: 0.04}
      - {for: {field: [motor_unit.amplitude, motor_unit.duration_ms, motor_unit.size_index]}, share: 0.1}

  - id: measurement.fitting
    title: Making a norm from healthy values
    source: {cite: clinical-custom, evidence: unverified}
    values: {fewest: 20, for_percentiles: 120, standard_deviations: 2, tail_percent: 2.5}
