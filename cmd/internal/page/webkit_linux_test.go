package page

import (
	"bufio"
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"os"
	"os/exec"
	"strings"
	"syscall"
	"testing"
	"time"
)

// WebKit is the engine of Safari, and of every browser on an iPhone.
func TestTheFileIsThePageInWebKit(t *testing.T) {
	t.Parallel()
	driver := installed(t, "WebKitWebDriver")
	xvfb := installed(t, "Xvfb")
	address := onDisk(t, built(t))
	w := startWebKit(t, driver, startDisplay(t, xvfb))
	useThePage(w.tab(), address+"?lang=pt") // its language is the system's, which may have no Portuguese
}

// start runs a program in a process group of its own, which ends with the test.
func start(t *testing.T, program *exec.Cmd) {
	t.Helper()
	program.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	if err := program.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		_ = syscall.Kill(-program.Process.Pid, syscall.SIGTERM) // it fails only if all have ended
		_ = program.Wait()                                      // it reports that signal
	})
}

// startDisplay lets Xvfb choose a free display, and gives its name.
func startDisplay(t *testing.T, xvfb string) string {
	t.Helper()
	server := exec.Command(xvfb, "-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1366x900x24")
	out, err := server.StdoutPipe()
	if err != nil {
		t.Fatal(err)
	}
	start(t, server)
	display, err := bufio.NewReader(out).ReadString('\n')
	if err != nil {
		t.Fatalf("Xvfb named no display: %v", err)
	}
	return ":" + strings.TrimSpace(display)
}

// webDriver is a client of the W3C's WebDriver protocol, as far as a tab needs one.
type webDriver struct {
	t   *testing.T
	url string // of the session, once there is one
}

// command holds the arguments of any of the commands that are used.
type command struct {
	Capabilities *struct{} `json:"capabilities,omitempty"`
	URL          string    `json:"url,omitempty"`
	Script       string    `json:"script,omitempty"`
	Args         []string  `json:"args,omitzero"`
	Using        string    `json:"using,omitempty"`
	Value        string    `json:"value,omitempty"`
	Text         string    `json:"text,omitempty"`
}

func startWebKit(t *testing.T, driver, display string) *webDriver {
	t.Helper()
	free, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	host := free.Addr().String()
	_, port, err := net.SplitHostPort(host)
	if err := errors.Join(err, free.Close()); err != nil {
		t.Fatal(err)
	}
	home, err := os.MkdirTemp("", "webkit")
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = os.RemoveAll(home) }) // the browser may still be writing there
	server := exec.Command(driver, "--host=127.0.0.1", "--port="+port)
	server.Env = append(os.Environ(), "DISPLAY="+display, "HOME="+home, "GDK_BACKEND=x11", "NO_AT_BRIDGE=1",
		"WEBKIT_DISABLE_COMPOSITING_MODE=1")
	start(t, server)

	w := &webDriver{t: t, url: "http://" + host}
	var session struct{ SessionID string }
	w.eventually("WebKit starts", func() error { return w.post("/session", command{Capabilities: &struct{}{}}, &session) })
	w.url += "/session/" + session.SessionID
	return w
}

func (w *webDriver) tab() *tab {
	run := func(script string) { w.must("/execute/sync", command{Script: script, Args: []string{}}) }
	return &tab{
		open:   func(address string) { w.must("/url", command{URL: address}) },
		reload: func() { w.must("/refresh", command{}) },
		run:    run,
		click: func(selector string) {
			run(has(selector) + `.scrollIntoView({ block: "center" })`) // clear of the slim line of the verdict
			w.must(w.element(selector)+"/click", command{})
		},
		retype: func(id, text string) {
			run(has("#"+id) + ".focus(); document.activeElement.select()")
			w.must(w.element("#"+id)+"/value", command{Text: text})
		},
		until: w.until,
	}
}

// element is the path of the first element that a selector finds.
func (w *webDriver) element(selector string) string {
	w.t.Helper()
	var found struct {
		ID string `json:"element-6066-11e4-a52e-4f735466cecf"` // the protocol fixes this key
	}
	if err := w.post("/element", command{Using: "css selector", Value: selector}, &found); err != nil {
		w.t.Fatal(err)
	}
	return "/element/" + found.ID
}

func (w *webDriver) until(expressions ...string) {
	w.t.Helper()
	all := `document.readyState == "complete" && ` + strings.Join(expressions, " && ")
	script := "return " + all + ` ? "" : location.href + "\n" + document.body.innerText`
	w.eventually(all, func() error {
		var inView string
		err := w.post("/execute/sync", command{Script: script, Args: []string{}}, &inView)
		if err == nil && inView != "" {
			return fmt.Errorf("%.600s", inView)
		}
		return err
	})
}

func (w *webDriver) eventually(what string, try func() error) {
	w.t.Helper()
	deadline := time.Now().Add(90 * time.Second)
	for err := try(); err != nil; err = try() {
		if time.Now().After(deadline) {
			w.t.Fatalf("never true: %s\n%v", what, err)
		}
		time.Sleep(100 * time.Millisecond)
	}
}

func (w *webDriver) must(path string, c command) {
	w.t.Helper()
	if err := w.post(path, c, new(json.RawMessage)); err != nil {
		w.t.Fatal(err)
	}
}

// post sends a command, and decodes the value of its reply.
func (w *webDriver) post(path string, c command, value any) error {
	body, err := json.Marshal(c)
	if err != nil {
		return err
	}
	ctx, stop := context.WithTimeout(w.t.Context(), time.Minute)
	defer stop()
	request, err := http.NewRequestWithContext(ctx, http.MethodPost, w.url+path, bytes.NewReader(body))
	if err != nil {
		return err
	}
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return err
	}
	defer response.Body.Close()
	reply, err := io.ReadAll(response.Body)
	if err != nil {
		return err
	}
	if response.StatusCode != http.StatusOK {
		return fmt.Errorf("%s %s: %s", path, body, reply)
	}
	return json.Unmarshal(reply, &struct{ Value any }{Value: value})
}
