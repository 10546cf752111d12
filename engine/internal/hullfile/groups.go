package hullfile

// groups is a union-find that also knows whether a member faces the other way than its root.
type groups struct {
	parent  []int
	opposed []bool
}

func newGroups(n int) groups {
	g := groups{make([]int, n), make([]bool, n)}
	for i := range g.parent {
		g.parent[i] = i
	}
	return g
}

func (g groups) find(i int) (root int, opposed bool) {
	for g.parent[i] != i {
		p := g.parent[i]
		g.parent[i], g.opposed[i] = g.parent[p], g.opposed[i] != g.opposed[p]
		i, opposed = g.parent[i], opposed != g.opposed[i]
	}
	return i, opposed
}

// join does nothing to two that are in one group already.
func (g groups) join(a, b int, opposed bool) {
	rootA, fromA := g.find(a)
	if rootB, fromB := g.find(b); rootA != rootB {
		g.parent[max(rootA, rootB)], g.opposed[max(rootA, rootB)] = min(rootA, rootB), opposed != (fromA != fromB)
	}
}
