package org.nasion.base;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Public only so that Nasion's other packages can reach it. It is no part of the API, and may change in any release. */
@Internal
@Documented
@Retention(RetentionPolicy.RUNTIME)
public @interface Internal {}
