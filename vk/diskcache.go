package vk

import (
	"bufio"
	"encoding/binary"
	"fmt"
	"hash/crc32"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"sync/atomic"
	"time"
	"unsafe"

	"github.com/glvk/glvk/internal/core/base/atomicfile"
	"github.com/glvk/glvk/internal/core/base/garbage"
	"github.com/glvk/glvk/vk/internal/api"
)

const (
	cachePrefix  = "pipelines-"
	maxCacheFile = 64 << 20
	// Many programs exit with their context open, so the cache is also saved while they run: soon after the first
	// pipelines, and then ever less often, since each save writes all of it.
	firstSaveDelay   = 50 * time.Millisecond
	longestSaveDelay = 4 * time.Second
	// A driver's update leaves its old cache behind.
	longestUnused = 30 * 24 * time.Hour
)

// diskCache is a VkPipelineCache that lasts between runs. Its file holds a checksum and then the
// driver's data, because drivers trust that data. A file that cannot be read or written only costs time.
type diskCache struct {
	device *Device
	handle api.PipelineCache
	path   string // empty if the user has no cache directory

	// isFull says that the cache has outgrown maxCacheFile. A driver never takes anything out of one.
	isFull atomic.Bool

	mutex    sync.Mutex
	timer    *time.Timer // nil while nothing is unsaved
	delay    time.Duration
	checksum uint32 // of the file
}

func (c *diskCache) open(d *Device) error {
	c.device = d
	if directory, err := os.UserCacheDir(); err == nil {
		p := &d.adapter.properties
		c.path = filepath.Join(directory, "glvk", cachePrefix+fmt.Sprintf("%x-%x-%x", p.VendorID, p.DeviceID, p.PipelineCacheUUID))
	}
	data := c.read()
	c.removeUnused()
	info := api.PipelineCacheCreateInfo{
		InitialDataSize: uintptr(len(data)),
		InitialData:     unsafe.Pointer(unsafe.SliceData(data)),
	}
	if d.vk.CreatePipelineCache(d.handle, &info, &c.handle) == nil {
		return nil
	}
	return d.vk.CreatePipelineCache(d.handle, &api.PipelineCacheCreateInfo{}, &c.handle)
}

// usable returns the cache to build a pipeline with, which is none once that is full.
func (c *diskCache) usable() api.PipelineCache {
	if c.isFull.Load() {
		return 0
	}
	return c.handle
}

func (c *diskCache) read() []byte {
	if info, err := os.Stat(c.path); err != nil || info.Size() > maxCacheFile {
		return nil
	}
	file, err := os.ReadFile(c.path)
	if err != nil || len(file) <= crc32.Size || binary.LittleEndian.Uint32(file) != crc32.ChecksumIEEE(file[crc32.Size:]) {
		return nil
	}
	c.checksum = binary.LittleEndian.Uint32(file)
	return file[crc32.Size:]
}

// removeUnused marks this cache as used, and removes those of other drivers that have long not been.
func (c *diskCache) removeUnused() {
	if c.path == "" {
		return
	}
	now := time.Now()
	_ = os.Chtimes(c.path, now, now) // it may not exist yet
	folder := filepath.Dir(c.path)
	entries, _ := os.ReadDir(folder)
	for _, entry := range entries {
		info, err := entry.Info()
		if err == nil && strings.HasPrefix(entry.Name(), cachePrefix) && now.Sub(info.ModTime()) > longestUnused {
			_ = os.Remove(filepath.Join(folder, entry.Name())) // it only takes room
		}
	}
}

func (c *diskCache) saveSoon() {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if c.timer == nil && !c.isFull.Load() {
		c.delay = min(max(2*c.delay, firstSaveDelay), longestSaveDelay)
		c.timer = time.AfterFunc(c.delay, c.saveNow)
	}
}

func (c *diskCache) saveNow() {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if c.timer == nil {
		return
	}
	c.timer.Stop()
	c.timer = nil
	runUnlessExiting(jobFunc(func() {
		if err := c.write(); err != nil {
			c.device.settings.Log().Debug("the pipeline cache was not saved", "error", err)
		}
	}))
}

func (c *diskCache) write() error {
	d := c.device
	var size uintptr
	if _, err := d.vk.GetPipelineCacheData(d.handle, c.handle, &size, nil); err != nil || size == 0 {
		return err
	}
	// A file that is too large is still written, so that the next run starts afresh.
	c.isFull.Store(size > maxCacheFile)
	if c.path == "" {
		return nil
	}
	garbage.Note(int(size))
	file := make([]byte, crc32.Size+size)
	if _, err := d.vk.GetPipelineCacheData(d.handle, c.handle, &size, unsafe.Pointer(&file[crc32.Size])); err != nil {
		return err
	}
	file = file[:crc32.Size+size]
	checksum := crc32.ChecksumIEEE(file[crc32.Size:])
	if checksum == c.checksum {
		return nil
	}
	c.checksum = checksum
	binary.LittleEndian.PutUint32(file, checksum)
	if err := os.MkdirAll(filepath.Dir(c.path), 0o700); err != nil {
		return err
	}
	return atomicfile.Write(c.path, func(w *bufio.Writer) error {
		_, err := w.Write(file)
		return err
	})
}

func (c *diskCache) close() {
	if c.handle != 0 {
		c.saveNow()
		c.device.vk.DestroyPipelineCache(c.device.handle, c.handle)
	}
}
