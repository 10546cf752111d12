# METADATA
# description: The quantities that several rules report. A name is part of the JSON output; a label is for people.
package lib.quantity

new(name, label, unit) := {"name": name, "label": label, "unit": unit}

# METADATA
# description: A matter that has no number.
matter(name) := new(name, replace(name, "_", " "), "")

range := {"name": "range", "label": "range", "unit": "deg"}

area := {"name": "area", "label": "area", "unit": "m·rad"}

gz_max := {"name": "gz_max", "label": "greatest lever", "unit": "m"}

gm := {"name": "gm", "label": "GM", "unit": "m"}

heel := {"name": "heel", "label": "heel", "unit": "deg"}

draught := {"name": "draught", "label": "draught", "unit": "m"}

margin_line := {"name": "margin_line", "label": "margin line over the water", "unit": "m"}

wave_height := {"name": "significant_wave_height", "label": "significant wave height", "unit": "m"}

compartments := {"name": "compartments", "label": "compartment standard examined", "unit": ""}
