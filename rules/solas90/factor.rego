# METADATA
# description: The factor of subdivision that governs. It is undefined where it cannot be found.
package solas90.factor

import data.solas90.ordinary_factor
import data.solas90.special_standard

value := special_standard.value if special_standard.applies

value := ordinary_factor.value if not special_standard.applies
