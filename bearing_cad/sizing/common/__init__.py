"""Steps that several manuals share."""
