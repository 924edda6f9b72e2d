package shim

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

func TestDoctorNamesEachSite(t *testing.T) {
	source, err := os.ReadFile("testdata/guest/doctor_sites.c")
	if err != nil {
		t.Fatal(err)
	}
	host := compile(t, "guest/doctor_sites")
	got := execute(t, nil, launcher, "run", "--doctor-report", "sites.html", host)
	page, _ := os.ReadFile(filepath.Join(scratch, "sites.html"))
	expect := func(pattern string) {
		t.Helper()
		if !regexp.MustCompile(`(?m)` + pattern).MatchString(got.stderr) {
			t.Errorf("want %s in:\n%s", pattern, got.stderr)
		}
	}
	findings := 0
	for i, line := range strings.Split(string(source), "\n") {
		words := regexp.MustCompile(`; +/\* (\S+) (\S+) \*/`).FindStringSubmatch(line)
		place := fmt.Sprintf(`\S*doctor_sites.c:%d`, i+1)
		switch {
		case words == nil:
		case words[2] == "caller":
			expect(`^    called from ` + words[1] + ` at ` + place + `$`)
		default:
			findings++
			expect(`^` + place + `: doctor: in ` + words[1] + `: .*\n(    .*\n)*    finding: ` + words[2] + `; frame: 1;`)
		}
	}
	if pictures := strings.Count(string(page), "<img "); got.end != success || strings.Count(got.stderr, "finding:") != findings || pictures != findings {
		t.Errorf("%s with %d pictures, want %d findings:\n%s", got.end, pictures, findings, got.stderr)
	}

	for _, c := range []struct{ strip, want string }{{"--strip-debug", "in through_glu: "}, {"--strip-all", ""}} {
		stripped := filepath.Join(t.TempDir(), "stripped")
		if output, err := exec.Command("strip", c.strip, "-o", stripped, host).CombinedOutput(); err != nil {
			t.Fatalf("%v: %s", err, output)
		}
		got = execute(t, nil, launcher, "run", "--doctor", stripped)
		expect(`^stripped\+0x[0-9a-f]{1,5}: doctor: ` + c.want + `the modelview`)
	}
}

func TestDoctorReportNeedsAFitName(t *testing.T) {
	execute(t, nil, launcher, "run", "--doctor-report", "./game", "true").expect(t, "exit status 2", "does not end in .html")
	execute(t, nil, launcher, "run", "--doctor-report", "absent/a.html", "true").expect(t, "exit status 2", "cannot write .*absent/a.html")
}
