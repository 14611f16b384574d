/** The one HTTP transport, under both GitHub's API and the models: timeouts, proxies, retries. */
@NullMarked
package crcbot.http;

import org.jspecify.annotations.NullMarked;
