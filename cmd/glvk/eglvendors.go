package main

import (
	"cmp"
	"os"
	"path/filepath"
	"slices"
)

const eglVendorsVariable = "__EGL_VENDOR_LIBRARY_FILENAMES"

// eglVendors lists the manifests that libEGL is to read: glvk's, which libEGL then asks first for every display, and
// after it the system's. Those stay because NVIDIA's Vulkan driver starts through its own EGL vendor.
func eglVendors(own string) []string {
	isOwn := func(manifest string) bool { return manifest == own }
	return append([]string{own}, slices.DeleteFunc(systemEGLVendors(), isOwn)...)
}

// systemEGLVendors returns the manifests that libEGL would read without the launcher, in its order.
func systemEGLVendors() []string {
	if named, isSet := os.LookupEnv(eglVendorsVariable); isSet {
		return filepath.SplitList(named)
	}
	folders := cmp.Or(os.Getenv("__EGL_VENDOR_LIBRARY_DIRS"), "/etc/glvnd/egl_vendor.d:/usr/share/glvnd/egl_vendor.d")
	var manifests []string
	for _, folder := range filepath.SplitList(folders) {
		entries, _ := os.ReadDir(folder) // a missing folder has no vendors
		for _, entry := range entries {
			if filepath.Ext(entry.Name()) == ".json" {
				manifests = append(manifests, filepath.Join(folder, entry.Name()))
			}
		}
	}
	return manifests
}
