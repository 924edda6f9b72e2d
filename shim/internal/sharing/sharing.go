// Package sharing decides which threads may be in the core at once.
//
// A context touches the objects and the other contexts of its share group, and the surfaces that it
// has claimed. Through a surface it touches the other contexts that have claimed that. So each group
// has a lock, and groups that meet at a surface also take one lock that is common to all such groups.
//
// The order of locking is a surface, a group, and the common lock.
package sharing

import (
	"slices"
	"sync"
)

var common sync.Mutex

// A Group is the lock of a share group. The zero value is ready.
type Group struct {
	mutex sync.Mutex
	// meetings counts the surfaces that another group has claimed too.
	meetings int
}

// Lock waits until nobody else uses what the group can touch.
func (g *Group) Lock() {
	g.mutex.Lock()
	if g.meetings > 0 {
		common.Lock()
	}
}

// TryLock is Lock that fails instead of waiting.
func (g *Group) TryLock() bool {
	if !g.mutex.TryLock() {
		return false
	}
	if g.meetings > 0 && !common.TryLock() {
		g.mutex.Unlock()
		return false
	}
	return true
}

// Unlock undoes Lock.
func (g *Group) Unlock() {
	if g.meetings > 0 {
		common.Unlock()
	}
	g.mutex.Unlock()
}

func (g *Group) countMeeting(change int) {
	g.mutex.Lock()
	defer g.mutex.Unlock()
	g.meetings += change
}

// Claims lists the groups that use a surface. The zero value has none. A caller of its methods holds no group's lock.
type Claims struct {
	mutex  sync.Mutex
	groups []*Group // one entry for each claim
	met    []*Group // those that have counted this surface as a meeting
}

// Add lets a group touch the surface while it holds its lock.
func (c *Claims) Add(g *Group) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	c.groups = append(c.groups, g)
	if !c.hasSeveralGroups() {
		return
	}
	for _, claimant := range c.groups {
		if !slices.Contains(c.met, claimant) {
			claimant.countMeeting(1)
			c.met = append(c.met, claimant)
		}
	}
}

// Remove undoes one Add.
func (c *Claims) Remove(g *Group) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	i := slices.Index(c.groups, g)
	c.groups = slices.Delete(c.groups, i, i+1)
	c.met = slices.DeleteFunc(c.met, func(claimant *Group) bool {
		parts := !c.hasSeveralGroups() || !slices.Contains(c.groups, claimant)
		if parts {
			claimant.countMeeting(-1)
		}
		return parts
	})
}

func (c *Claims) hasSeveralGroups() bool {
	return slices.ContainsFunc(c.groups, func(g *Group) bool { return g != c.groups[0] })
}
