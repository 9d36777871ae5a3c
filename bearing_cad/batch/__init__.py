"""Many bearings at once: a bad one never stops the good ones."""
