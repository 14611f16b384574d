/** Offers comments on a pull request, keeps them current, and commits the accepted ones. */
@NullMarked
package crcbot.github.review;

import org.jspecify.annotations.NullMarked;
