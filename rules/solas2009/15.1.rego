# METADATA
# title: Number of openings in the shell
# description: >-
#   The shell must have as few openings as the design and working of the ship allow.
# custom:
#   id: solas2009/15.1
#   citation: SOLAS II-1/15.1 (MSC.216(82))
#   from: "2009-01-01"
#   basis: read
package solas2009.fewest_shell_openings

import data.lib.sections
import data.solas2009.scope

exempt := sections.absent("shell_openings")

findings := [sections.declared("fewest-shell-openings", "the need for each opening in the shell")]

unconfirmed if scope.edition != "2009"
