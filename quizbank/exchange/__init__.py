"""Questions to and from other systems: Moodle XML, GIFT, Aiken and QTI."""
