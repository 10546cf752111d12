package lib.quantity_test

import data.lib.quantity

test_matter if {
	quantity.matter("sea_area") == {"name": "sea_area", "label": "sea area", "unit": ""}
}

test_names_and_units_of_the_contract if {
	[quantity.range.name, quantity.area.name, quantity.gz_max.name] == ["range", "area", "gz_max"]
	[quantity.range.unit, quantity.area.unit, quantity.gz_max.unit] == ["deg", "m·rad", "m"]
}
