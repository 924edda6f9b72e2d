package api

// Windows ends all other threads before any library's destructors run, so there is nothing to wait for.

// DrainAtExit does nothing here.
func (c *Commands) DrainAtExit(Device) {}

// ForgetAtExit does nothing here.
func ForgetAtExit(Device) {}

// DrainFirstAtExit does nothing here.
func DrainFirstAtExit() {}

// EnterDriver reports that work may start.
func EnterDriver() bool { return true }

// LeaveDriver does nothing here.
func LeaveDriver() {}
