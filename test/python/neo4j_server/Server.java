import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.configuration.connectors.BoltConnector;
import org.neo4j.configuration.helpers.SocketAddress;
import org.neo4j.dbms.api.DatabaseManagementServiceBuilder;
import org.neo4j.io.ByteUnit;

/** Usage: Server DIRECTORY PORT. Serves Bolt on the loopback until its standard input ends. */
public final class Server {
  public static void main(String[] arguments) throws IOException {
    var address = new SocketAddress("127.0.0.1", Integer.parseInt(arguments[1]));
    new DatabaseManagementServiceBuilder(Path.of(arguments[0]))
        .setConfig(BoltConnector.enabled, true)
        .setConfig(BoltConnector.listen_address, address)
        .setConfig(BoltConnector.advertised_address, address)
        .setConfig(GraphDatabaseSettings.auth_enabled, true)
        .setConfig(GraphDatabaseSettings.udc_enabled, false)
        .setConfig(GraphDatabaseSettings.pagecache_memory, ByteUnit.mebiBytes(32))
        .setConfig(GraphDatabaseSettings.preallocate_logical_logs, false)
        .build();
    System.out.println("ready");
    System.in.transferTo(OutputStream.nullOutputStream());
    // The data is thrown away, so a clean shutdown would only take time.
    Runtime.getRuntime().halt(0);
  }
}
