package page

import (
	"slices"
	"strings"
)

// trackingKeys are what messengers, mailers and advertisers add to a link, besides the keys that start with utm_.
var trackingKeys = []string{
	"fbclid", "igsh", "igshid", "mibextid", // Facebook, Messenger and Instagram
	"gclid", "gclsrc", "dclid", "gbraid", "wbraid", "gad_source", "gad_campaignid", "srsltid", "_ga", "_gl", // Google
	"msclkid", "li_fat_id", "twclid", "ttclid", "yclid", // Bing, LinkedIn, X, TikTok and Yandex
	"mc_cid", "mc_eid", "_hsenc", "_hsmi", "mkt_tok", // Mailchimp, HubSpot and Marketo
}

// isTracking reports whether a key is passed over. Any other unknown key may be a mistyped parameter, and is refused.
func isTracking(key string) bool {
	key = strings.ToLower(key)
	return strings.HasPrefix(key, "utm_") || slices.Contains(trackingKeys, key)
}
