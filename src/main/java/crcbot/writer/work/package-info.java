/** What a class spends its code on, as the names of its methods spell it. */
@NullMarked
package crcbot.writer.work;

import org.jspecify.annotations.NullMarked;
