# METADATA
# description: The spaces for which paragraph 2.5 is claimed.
package stockholm.ports

spaces contains port.space if some port in input.submission.freeing_ports

exempt := "no freeing ports are claimed" if count(spaces) == 0
