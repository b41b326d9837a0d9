"""Serial devices. No driver here has been run on physical hardware."""
