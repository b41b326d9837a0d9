facts:
  - id: cuff_signal
    about: A nerve cuff recording as a whole.
    scope: cuff
    measured: true
    fields:
      rest_rms: {unit: µV, about: RMS in the nerve's band outside bursts}
      mean_hz: {unit: Hz, about: Mean frequency in that band}
      median_hz: {unit: Hz, about: Median frequency in that band}
      muscle_share: {about: Share of all power that lies in the band of EMG}
      mains_hz: {unit: Hz, about: The mains line that was removed}
      mains_share: {about: Its share of all power}
      lines: {about: Narrow lines removed}
      clipped_share: &clipped {about: Share of the samples that are saturated}

  - id: burst
    about: A stretch where the envelope is raised. It may be only noise.
    scope: bout
    measured: true
    fields:
      <<: &span
        start_s: {unit: s, about: Start}
        end_s: {unit: s, about: End}
        snr_db: {unit: dB, about: RMS during it over RMS at rest}
      power_ratio: {about: Its power over that at rest in the detection band}
      spreads: {about: That rise in standard deviations of stationary noise over so long a stretch}
      muscle_over_nerve: {about: Its extra power in the band of EMG over that in the detection band}
      clipped_share: *clipped

  - id: bout
    about: A burst that is more than noise.
    scope: bout
    fields:
      <<: *span
      kind: {one_of: [neural, muscle, saturated], about: Its origin}

  - id: bench_output
    about: An amplifier's output for one bench input.
    scope: bench_recording
    measured: true
    fields:
      input: {one_of: [differential, common_mode, shorted], about: What was applied}
      hz: &hz {unit: Hz, about: The tone's frequency}
      gain: &gain {about: Output over input}
      over_noise: {about: The tone over the error of its estimate}
      output_rms: {unit: µV, about: RMS of the output}
      clipped_share: *clipped

  - id: gain_point
    about: A trustworthy differential gain.
    scope: bench_recording
    fields: {hz: *hz, gain: *gain}

  - id: bench_value
    about: One figure of the amplifier.
    scope: study
    fields:
      of: {one_of: [gain, low_corner, high_corner, cmrr, input_noise], about: Which}
      value: {about: "In Hz, dB or nV rms, or a plain ratio"}
      unit: {type: text, about: Its unit}
      hz: *hz
