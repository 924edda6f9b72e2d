// Package sharing decides which threads may be in the core at once.
//
// A context touches the objects and the other contexts of its share group, and the surfaces that it
// uses. Through a surface it touches the other contexts that use that surface. So each group
// has a lock, and groups that share a surface also take one lock that is common to all such groups.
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
	// sharedSurfaces counts this group's surfaces that another group uses too.
	sharedSurfaces int
}

// Lock waits until nobody else uses what the group can touch.
func (g *Group) Lock() {
	g.mutex.Lock()
	if g.sharedSurfaces > 0 {
		common.Lock()
	}
}

// TryLock is Lock that fails instead of waiting.
func (g *Group) TryLock() bool {
	if !g.mutex.TryLock() {
		return false
	}
	if g.sharedSurfaces > 0 && !common.TryLock() {
		g.mutex.Unlock()
		return false
	}
	return true
}

// Unlock undoes Lock.
func (g *Group) Unlock() {
	if g.sharedSurfaces > 0 {
		common.Unlock()
	}
	g.mutex.Unlock()
}

func (g *Group) countSharedSurface(change int) {
	g.mutex.Lock()
	defer g.mutex.Unlock()
	g.sharedSurfaces += change
}

// Users lists the groups that use a surface. The zero value has none. A caller of its methods holds no group's lock.
type Users struct {
	mutex   sync.Mutex
	groups  []*Group // one entry for each Add
	counted []*Group // those whose sharedSurfaces includes this surface
}

// Add lets a group touch the surface while it holds its lock.
func (u *Users) Add(g *Group) {
	u.mutex.Lock()
	defer u.mutex.Unlock()
	u.groups = append(u.groups, g)
	if !u.hasSeveralGroups() {
		return
	}
	for _, user := range u.groups {
		if !slices.Contains(u.counted, user) {
			user.countSharedSurface(1)
			u.counted = append(u.counted, user)
		}
	}
}

// Remove undoes one Add.
func (u *Users) Remove(g *Group) {
	u.mutex.Lock()
	defer u.mutex.Unlock()
	i := slices.Index(u.groups, g)
	u.groups = slices.Delete(u.groups, i, i+1)
	u.counted = slices.DeleteFunc(u.counted, func(user *Group) bool {
		stopsSharing := !u.hasSeveralGroups() || !slices.Contains(u.groups, user)
		if stopsSharing {
			user.countSharedSurface(-1)
		}
		return stopsSharing
	})
}

func (u *Users) hasSeveralGroups() bool {
	return slices.ContainsFunc(u.groups, func(g *Group) bool { return g != u.groups[0] })
}
