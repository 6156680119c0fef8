/** What all readers share: places in a source, collected diagnostics, and the stop signal. */
package org.ccplan.ccp.text;
