/** Action descriptions as data: type-checked, with variables, and in negation normal form. */
package org.ccplan.lang.model;
