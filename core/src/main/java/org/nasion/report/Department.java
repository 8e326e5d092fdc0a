package org.nasion.report;

/**
 * What a department sets once for all its reports.
 *
 * @param address any number of lines, printed under the name
 */
public record Department(String name, String address, Paper paper) {}
