# METADATA
# description: The spaces for which paragraph 2.5 is claimed.
package stockholm.ports

import data.lib.cases

spaces contains port.space if some port in input.submission.freeing_ports

# METADATA
# description: The lengths of a port along which its space meets the shell.
stretches(port) := [stretch | some stretch in cases.spaces[port.space].port_stretches; stretch.port == port.id]

exempt := "no freeing ports are claimed" if count(spaces) == 0
