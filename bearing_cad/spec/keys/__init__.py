"""The spec's keys, one module a subject. `Spec` has them all."""
