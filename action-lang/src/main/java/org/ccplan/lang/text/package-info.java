/** Input as text: decoding, places, collected errors and limits, for all readers of the module. */
package org.ccplan.lang.text;
