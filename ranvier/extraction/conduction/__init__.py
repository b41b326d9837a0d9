"""Nerve conduction: waveforms to values (`waveforms`), then values to facts about each nerve (`nerves`)."""
