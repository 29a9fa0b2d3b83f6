package i18n

import "testing"

func TestNumbersFollowTheLanguage(t *testing.T) {
	inner := New("%v m", "%v m", 7.8)
	got := PT.T("", "%v; %.2f; %s; %s", inner, -0.001, PT.Count(1234567), PT.F("0.8 × %v", 2.50))
	if got != "7,8 m; 0,00; 1.234.567; 0,8 × 2,5" {
		t.Error(got)
	}
}
