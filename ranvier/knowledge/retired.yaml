# Released rules and norm values that no longer act. A pack that names one still loads, and is told what took its place.
rules: []
norms: []
